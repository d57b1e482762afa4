package dev.stet.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

import dev.stet.core.disk.Disk;
import dev.stet.core.disk.FileError;
import dev.stet.core.text.Versions;
import dev.stet.files.disk.AtomicFile;
import dev.stet.files.merge.FileMerge;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Merges one file for git. */
@Command(name = MergeDriver.NAME, description = "Merge a file inside git, so that white space causes no conflict.",
		footer = {
			"%nTo install it in a clone:",
			"  git config merge.stet.driver 'stet merge-driver %%O %%A %%B %%P'",
			"  echo '*.java merge=stet' >> .gitattributes",
		})
final class MergeDriver extends RulesVerb {
	static final String NAME = "merge-driver";

	@Parameters(index = "0", paramLabel = "BASE", description = "The common ancestor.")
	String base = "";

	@Parameters(index = "1", paramLabel = "OURS", description = "Our version. It is replaced by the result.")
	String ours = "";

	@Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
	String theirs = "";

	@Parameters(index = "3", paramLabel = "PATH", description = "The path of the file, used to find its settings.")
	String name = "";

	@Override
	int execute(Terminal terminal) {
		Versions<byte[]> contents = new Versions<>(base, ours, theirs).map(Verb::path).map(file -> Disk.NOW.read(file)
				.orElseThrow(() -> new FileError(file, "cannot read: no such file or folder")));
		FileMerge merged = FileMerge.ofDriver(pathOrNearest(), contents, () -> configuration(terminal::warn),
				terminal::warn);
		try {
			AtomicFile.replace(path(ours), contents.ours(), merged.bytes());
		} catch (IOException e) {
			throw FileError.of(path(ours), "write", e);
		}
		return merged.conflicts() > 0 ? Main.WOULD_CHANGE : Main.OK;
	}

	/** A name that Java cannot hold must not cost the merge. */
	private Path pathOrNearest() {
		try {
			return Path.of(name);
		} catch (InvalidPathException e) {
			return Path.of(name.replaceAll("[^\\w./-]", "_"));
		}
	}
}
