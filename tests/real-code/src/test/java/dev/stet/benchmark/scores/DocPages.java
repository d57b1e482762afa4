package dev.stet.benchmark.scores;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import javax.lang.model.element.Name;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

import com.sun.source.doctree.BlockTagTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.ErroneousTree;
import com.sun.source.doctree.IdentifierTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.UnknownInlineTagTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTreeScanner;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;

/** What a reader sees of each doc comment of a source, by javac's parser. */
final class DocPages {
	private static final Pattern BLOCK_ELEMENT = Pattern
			.compile("p|[bh]r|[uod]l|li|d[td]|div|pre|table|caption|t(head|body|foot|[rdh])|blockquote|center|h[1-6]");

	private final List<String> blocks = new ArrayList<>();
	private final StringBuilder block = new StringBuilder();
	private boolean listing;

	private DocPages() {
	}

	/** For each comment, its paragraphs, cells, listings and tags. */
	static List<List<String>> of(String text) {
		JavaFileObject file = new SimpleJavaFileObject(URI.create("memory:/Sample.java"), JavaFileObject.Kind.SOURCE) {
			@Override
			public CharSequence getCharContent(boolean ignoreErrors) {
				return text;
			}
		};
		JavacTask javac = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null,
				new DiagnosticCollector<>(), null, null, List.of(file));
		List<List<String>> pages = new ArrayList<>();
		TreePathScanner<Void, CompilationUnitTree> scanner = new TreePathScanner<>() {
			@Override
			public Void scan(Tree tree, CompilationUnitTree unit) {
				if (tree != null) {
					Stream.ofNullable(DocTrees.instance(javac).getDocCommentTree(new TreePath(getCurrentPath(), tree)))
							.forEach(comment -> pages.add(new DocPages().read(comment)));
				}
				return super.scan(tree, unit);
			}
		};
		try {
			javac.parse().forEach(unit -> scanner.scan(new TreePath(unit), unit));
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
		return pages;
	}

	private List<String> read(DocCommentTree comment) {
		DocTreeScanner<Void, Void> scanner = new DocTreeScanner<>() {
			@Override
			public Void scan(DocTree part, Void unused) {
				return part == null || show(part) ? null : super.scan(part, unused);
			}
		};
		scanner.scan(comment.getFullBody(), null);
		scanner.scan(comment.getBlockTags(), null);
		endBlock();
		return blocks;
	}

	/** Returns whether nothing inside the part is left to show. */
	private boolean show(DocTree part) {
		if (part instanceof TextTree text) {
			block.append(text.getBody());
		} else if (part instanceof StartElementTree start) {
			showElement(start.getName(), true);
		} else if (part instanceof EndElementTree end) {
			showElement(end.getName(), false);
		} else if (part instanceof ReferenceTree || part instanceof IdentifierTree
				|| part instanceof UnknownInlineTagTree) {
			block.append(part.toString().replaceAll("\\s", "")).append(' ');
		} else if (part instanceof EntityTree || part instanceof ErroneousTree) {
			block.append(part);
		} else {
			if (part instanceof BlockTagTree tag) {
				endBlock();
				listing = false;
				blocks.add("@" + tag.getTagName());
			}
			return false;
		}
		return true;
	}

	private void showElement(Name name, boolean opens) {
		String element = name.toString().toLowerCase(Locale.ROOT);
		if (BLOCK_ELEMENT.matcher(element).matches()) {
			endBlock();
			listing = element.equals("pre") ? opens : listing;
		}
	}

	/** A listing may move sideways as one piece. Elsewhere, any white space shows as one space. */
	private void endBlock() {
		String text = block.toString();
		if (!text.isBlank()) {
			blocks.add(listing ? text.stripTrailing().stripIndent().replaceFirst("^\\n+", "")
					: text.strip().replaceAll("\\s+", " "));
		}
		block.setLength(0);
	}
}
