package dev.stet.files.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.stet.core.disk.Names;

/** Lists the Java files at and below some paths, each once, in a fixed order. */
public final class SourceTree {
	private static final Set<String> VERSION_CONTROL = Set.of(".git", ".svn", ".hg", ".bzr", ".jj", "CVS");
	private static final Set<String> OUTPUT = Set.of("target", "build");
	/** Common words, taken for build output only beside a build file. */
	private static final Set<String> POSSIBLE_OUTPUT = Set.of("bin", "out");
	private static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts", "build.xml",
			".project");
	private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*+package\\s+([\\w.]+)\\s*;");

	private final List<String> endings;
	private final Predicate<Path> excluded;
	private final Predicate<Path> passedBy;
	private final List<Path> files = new ArrayList<>();
	private final Set<Path> seen = new HashSet<>();

	private SourceTree(List<String> endings, Predicate<Path> excluded, Predicate<Path> passedBy) {
		this.passedBy = passedBy;
		this.endings = endings;
		this.excluded = excluded;
	}

	/**
	 * What is missing or cannot be listed is returned too, so that reading it reports the fault in its turn.
	 *
	 * @param passedBy the files and folders that are left out unless they are roots
	 */
	public static List<Path> list(List<Path> roots, Predicate<Path> excluded, Predicate<Path> passedBy) {
		return list(roots, List.of(".java"), excluded, passedBy);
	}

	/** The same for files whose names end in other ways. */
	public static List<Path> list(List<Path> roots, List<String> endings, Predicate<Path> excluded,
			Predicate<Path> passedBy) {
		SourceTree tree = new SourceTree(endings, excluded, passedBy);
		for (Path root : roots) {
			if (Files.isDirectory(root)) {
				tree.walk(root, Names.last(root).equals("src"));
			} else {
				tree.add(root);
			}
		}
		return tree.files;
	}

	private void walk(Path folder, boolean inSources) {
		List<Path> children;
		try (Stream<Path> listing = Files.list(folder)) {
			children = listing.filter(passedBy.negate()).sorted(Names.ORDER).toList();
		} catch (IOException | UncheckedIOException e) {
			add(folder);
			return;
		}
		for (Path child : children) {
			if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
				if (!VERSION_CONTROL.contains(Names.last(child)) && !isBuildOutput(child, inSources)) {
					walk(child, inSources || Names.last(child).equals("src"));
				}
			} else if (endings.stream().anyMatch(Names.last(child)::endsWith) && !Files.isDirectory(child)) {
				add(child);
			}
		}
	}

	private void add(Path file) {
		if (!excluded.test(file) && seen.add(identity(file))) {
			files.add(file);
		}
	}

	public static Path identity(Path file) {
		try {
			return file.toRealPath();
		} catch (IOException e) {
			return file;
		}
	}

	private static boolean isBuildOutput(Path folder, boolean inSources) {
		if (!OUTPUT.contains(Names.last(folder)) && !POSSIBLE_OUTPUT.contains(Names.last(folder))) {
			return false;
		}
		boolean likely = hasBuildFile(folder.resolve("..")) || OUTPUT.contains(Names.last(folder)) && !inSources;
		return likely && !hasBuildFile(folder) && !isPackage(folder);
	}

	private static boolean hasBuildFile(Path folder) {
		return BUILD_FILES.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
	}

	/** Asks the first source in the folder whether its package takes in the folder's name. */
	private static boolean isPackage(Path folder) {
		try (Stream<Path> below = Files.walk(folder)) {
			Optional<Path> source = below.filter(SourceTree::isJava).filter(Files::isRegularFile).findFirst();
			if (source.isEmpty()) {
				return false;
			}
			Matcher declared = PACKAGE.matcher(Files.readString(source.get(), StandardCharsets.ISO_8859_1));
			List<String> names = declared.find() ? List.of(declared.group(1).split("\\.")) : List.of();
			int index = names.size() - folder.relativize(source.get()).getNameCount();
			return index >= 0 && names.get(index).equals(Names.last(folder));
		} catch (IOException | UncheckedIOException e) {
			return false;
		}
	}

	private static boolean isJava(Path file) {
		return Names.last(file).endsWith(".java");
	}

}
