package dev.stet.files.git;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

import dev.stet.core.disk.FileError;
import dev.stet.files.disk.Shell;

/** Finds the commits that users name. Where a clone lacks one, the error says how to fetch it. */
record History(Git git) {
	/** After a revision, as in git: the commit at which the branch left it. */
	static final String MERGE_BASE = "...";

	private static final Pattern ACCEPTANCE = Pattern.compile("(?im)^[ \\t]*+" + Changes.ACCEPT + ":(.+)$");

	/** @throws FileError if the repository lacks it */
	String commit(String name) {
		return name.endsWith(MERGE_BASE) ? mergeBase(name.substring(0, name.length() - MERGE_BASE.length()))
				: find(name).orElseGet(() -> beforeFirstCommit(name));
	}

	private Optional<String> find(String name) {
		return git.answer("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}");
	}

	private String beforeFirstCommit(String name) {
		// If git cannot read the repository at all, this fails too, in git's own words.
		if (name.equals("HEAD") && git.text("symbolic-ref", "HEAD").startsWith("refs/")) {
			// All is new: this is the empty tree.
			return git.text("hash-object", "-t", "tree", "--stdin").strip();
		}
		throw lack("unknown revision '" + name + "'", name);
	}

	private String mergeBase(String name) {
		String other = commit(name);
		if (name.equals("HEAD")) {
			return other;
		}
		// A history that is cut off may hide a later base, and the commits that accept a change.
		return git.answer("merge-base", other, "HEAD")
				.filter(base -> !isShallow() || git.text("rev-list", "--max-parents=0", base + "..HEAD").isBlank())
				.orElseThrow(() -> isShallow() ? lack("cannot tell where the branch left '" + name + "'", name)
						: new FileError(git.folder(), "the branch has no commit in common with '" + name + "'"));
	}

	private boolean isShallow() {
		return git.text("rev-parse", "--is-shallow-repository").strip().equals("true");
	}

	private FileError lack(String cause, String name) {
		boolean shallow = isShallow();
		List<String> remotes = git.text("remote").lines().toList();
		// As in main~2.
		String stem = name.replaceFirst("(?s)([~^]|@\\{).*", "");
		Optional<String> named = remotes.stream().filter(remote -> (stem + "/").startsWith(remote + "/")).findFirst();
		List<String> wanted = named.map(remote -> List.of(trackingOf(remote, stem)))
				.orElseGet(() -> find(stem).isPresent() ? List.of() : untracked(stem));
		if (remotes.isEmpty() || !shallow && wanted.isEmpty() || stem.startsWith("-")) {
			return new FileError(git.folder(), cause);
		}
		List<String> command = new ArrayList<>(
				shallow ? List.of("git", "fetch", "--unshallow") : List.of("git", "fetch"));
		command.add(named.orElse(remotes.contains("origin") ? "origin" : remotes.get(0)));
		command.addAll(wanted);
		return new FileError(git.folder(),
				cause + (shallow ? "; this clone is shallow, so run this in it:"
						: "; if the name is right, run this in the clone:"))
				.withCommand(Shell.OF_USER.command(command));
	}

	/** A clone of a single branch fetches no other unless it is told where to put it. */
	private static String trackingOf(String remote, String name) {
		String branch = name.equals(remote) ? "HEAD" : name.substring(remote.length() + 1);
		return "+" + (branch.equals("HEAD") ? "" : "refs/heads/") + branch + ":refs/remotes/" + remote + "/" + branch;
	}

	/** For a branch, a tag or a commit. A server gives no commit by the start of its id. */
	private static List<String> untracked(String name) {
		if (name.matches("\\p{XDigit}{40,}")) {
			return List.of(name);
		}
		return name.matches("\\p{XDigit}{7,}") ? List.of() : List.of(name + ":" + name);
	}

	/** The globs that the commits after one name in their messages. A squashed commit has them in its middle. */
	List<String> acceptedSince(String commit) {
		return ACCEPTANCE.matcher(
				git.answer("log", "--no-show-signature", "--encoding=UTF-8", "--format=%B", commit + "..HEAD", "--")
						.orElse(""))
				.results().map(line -> line.group(1).strip()).toList();
	}
}
