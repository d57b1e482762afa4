package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;

import org.junit.jupiter.api.Test;

import dev.stet.testing.Command;

/** The language server in a process of its own. */
class LspIT extends CliFixture {
	private static final int EDITS = 10_000;

	/** The texts have 400 MB together, so it could not hold on to a tenth of them. */
	@Test
	void tenThousandEditsFitIntoASmallHeap() throws Exception {
		String rest = ("\\t// " + "word ".repeat(7) + "word\\n").repeat(900) + "}\\n";
		String document = "'params':{'textDocument':{'uri':'" + folder.toUri() + "A.java'";
		Process server = new ProcessBuilder(Command.JAVA, "-Xmx32m", "-jar", "target/stet.jar", "lsp")
				.redirectErrorStream(true).redirectOutput(folder.resolve("answers").toFile()).start();
		try (OutputStream in = server.getOutputStream()) {
			send(in, "'method':'textDocument/didOpen'," + document + ",'languageId':'java','version':0,'text':''}}");
			for (int edit = 1; edit <= EDITS; edit++) {
				send(in, "'method':'textDocument/didChange'," + document + ",'version':" + edit
						+ "},'contentChanges':[{'text':'class A {\\n\\tint a=" + edit + ";\\n" + rest + "'}]}");
				if (edit % 10 == 0) {
					send(in, "'method':'textDocument/didSave'," + document + "}}");
					send(in, "'id':1,'method':'textDocument/formatting'," + document + "}," + Editor.OPTIONS + "}");
				}
			}
			send(in, "'id':2,'method':'shutdown'");
		}
		assertEquals(0, server.waitFor());
		assertEquals(2 * EDITS / 10, read("answers").split("\"newText\":\" \"", -1).length - 1);
	}

	private static void send(OutputStream in, String body) throws IOException {
		in.write(Editor.framed(("{'jsonrpc':'2.0'," + body + "}").replace('\'', '"')));
	}
}
