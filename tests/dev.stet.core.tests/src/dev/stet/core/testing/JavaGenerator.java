package dev.stet.core.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes valid Java that is dense with layouts. In the templates, $n is a name, $e an expression, $s statements, $c a
 * comment word that occurs once, and $d a doc comment.
 */
final class JavaGenerator {
	private static final int DEEPEST = 3;
	private static final Pattern HOLE = Pattern.compile("\\$([nescd])");
	private static final List<String> MEMBERS = List.of("$d\nvoid $n() {\n\t$s\n}",
			"$d\n@Override\npublic int $n(\n\t\tint $n,\n\t\tString $n) throws Exception {\n\t$s\n}",
			"int    $n = 1; // $c\nString $n = $e;",
			"int    first = 1;   // $c\nString next  = \"\";  // $c\n                    // $c\nlong   $n;",
			"int $n() { return 1; }\nint $n() { return $e; }\nvoid $n() {}",
			"enum $n {\n\t$n(1), // $c\n\t$n(2) {\n\t\tvoid run() {}\n\t},\n\t$n;\n}",
			"record $n(int $n,\n         int $n) {}", "@Mock Object $n;\n@Mock(1) int $n; // $c", "enum $n { $n, $n }",
			"String $n =\n\t\t$e;\nString $n =\n\t\t$e;", "void $n()\n{ $n(); }",
			"class $n<A,\n         B>\n\t\textends $n\n\t\timplements $n {\n}", "@Tag(a = 1,\n\t\tb = 2)\nint $n;", "@Tags({\n\t\"a\",\n\t\"b\"\n})\nObject $n = $e;",
			"// @formatter:off $c\nint   $n =  $e ;\n// @formatter:on",
			"/*\n * $c    one\n * $c    two\n */\nstatic {\n\t$s\n}");
	private static final List<String> STATEMENTS = List.of("$n($e, $e);", "var $n = $e;", "$n = $e; // $c",
			"if ($n) return;", "if ($n) { $n(); }\nelse { $n(); }",
			"if ($n\n\t\t&& $n\n\t\t&& $n) {\n\t$s\n} else {\n\t$s\n}",
			"for (int i = 0;\n     i < $n;\n     i++) {   // $c\n\t$n();     // $c\n}",
			"$n.stream()\n\t.map($e)\n\t// $c\n\t.forEach(item -> {\n\t\t$s\n\t});",
			"$n.first()\n  .then(new Step() {\n      void run() {\n          $s\n      }\n  })\n  .build();",
			"int[] $n = {\n\t1,  2,  3, /* $c */\n\t10, 20, 30,\n};", "put(\"a\",   1);\nput(\"bcd\", 2);",
			"String $n = \"<a>\\n\" //$NON-NLS-1$\n\t+ \"</a>\"; //$NON-NLS-1$",
			"switch ($n) {\ncase 1:  return;\ncase 22: $n(); break;\ndefault:\n\t$s\n}",
			"try (var in = open($e);\n     var out = open($e)) {\n\t$s\n} catch (Exception e) {}",
			"// $c    $c\n// $c    $c\n$n();", "if($n &&\n   $n) {\n\t$s\n}", "$n($n, $n,\n\t$e);\n$n(\n$n,\n$n);",
			"//if ($c) {\n//    $c();\n//}\n$n(); //NOSONAR $c", "/*\n$c(1);\n  $c = 2;\n*/\n//#if $c\n$n();",
			"/* $c is drawn here:\n *  +----+\n *  | $c |\n *  +----+\n *  $c ends it. */\n$n();",
			"// NOFORMAT $c\n$n( 1,2 );", "/* @formatter:off $c */ $n( 1 ,\n   2 ); /* @formatter:on */");
	private static final List<String> EXPRESSIONS = List.of(
			"$n", "42", "\"$n $n\"", "$n + $n * -1", "$n.$n($n).$n()", "$n ? $n : $e", "x -> { $n(); }", "List.<List<T>>of($e)",
			"Map.of(\n\t\"a\", $e,\n\t\"b\", $e)",
			"\"\"\"\n\tone\n\t  two\n\t\"\"\"",
			"switch ($n) {\ncase 1   -> $e;\ndefault  -> 0;\n}",
			"() -> {\n\t$s\n}");
	private static final List<String> DOCS = List.of(
			"/** $c */",
			"/**\n * $c $n $n $n $n $n\n * <pre>\n *   $c(  );\n * </pre>\n * $c {@code $n}\n *\n * @see $n\n */",
			"/**\n * <p>$c</p>\n * - $c\n * - $c\n * @since 1\n */",
			"/**\n * $c\n * @formatter:off $c\n *   a    b\n * @formatter:on\n */");

	private final Random random;
	private int comments;

	JavaGenerator(Random random) {
		this.random = random;
	}

	String unit() {
		return "class Sample {\n\t" + several(MEMBERS, 3, 0).replace("\n", "\n\t") + "\n}\n";
	}

	private String several(List<String> templates, int most, int depth) {
		StringBuilder text = new StringBuilder(one(templates, depth));
		for (int i = random.nextInt(most); i > 0; i--) {
			text.append(random.nextBoolean() ? "\n" : "\n\n").append(one(templates, depth));
		}
		return text.toString();
	}

	private String one(List<String> templates, int depth) {
		String template = templates.get(random.nextInt(depth < DEEPEST ? templates.size() : 3));
		return HOLE.matcher(template).replaceAll(hole -> {
			String line = template.substring(template.lastIndexOf('\n', hole.start()) + 1);
			String indentation = line.substring(0, line.length() - line.stripLeading().length());
			return Matcher.quoteReplacement(fill(hole.group(1), depth + 1).replace("\n", "\n" + indentation));
		});
	}

	private String fill(String hole, int depth) {
		return switch (hole) {
		case "n" -> "n" + "ame".repeat(random.nextInt(6)) + random.nextInt(100);
		case "c" -> "remark" + (100 + comments++) + "x";
		case "e" -> one(EXPRESSIONS, depth);
		case "d" -> one(DOCS, 0);
		default -> several(STATEMENTS, 3, depth);
		};
	}
}
