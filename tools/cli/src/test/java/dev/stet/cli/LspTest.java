package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

import dev.stet.core.config.Choices;
import dev.stet.core.config.ProfileFile;
import dev.stet.core.disk.Disk;
import dev.stet.files.Configuration;
import dev.stet.files.SourceFile;
import dev.stet.testing.SampleProject;

/** The language server, message by message. */
class LspTest extends CliFixture {
	private static final String TABLE = "class A {\n\tint[] t = {\n\t\t1, 2,\n\t\t3, 4,\n\t};\n}\n";
	private static final String COLUMNS = "class A {\n\tint a   = 1;\n\tint bcd = 2;\n}\n";

	private Editor editorOf(String uri, String text) {
		Editor editor = new Editor(uri, () -> new Choices(null, Map.of(), null, null));
		editor.open(text);
		return editor;
	}

	private Editor open(String text) {
		return editorOf(folder.resolve("A.java").toUri().toString(), text);
	}

	private static String lines(int first, int last) {
		return "'range':{'start':{'line':%d,'character':0},'end':{'line':%d,'character':0}}".formatted(first, last);
	}

	@Test
	void theSampleProjectComesOutAsInEclipse() throws Exception {
		SampleProject.copyTo(folder);
		for (String name : SampleProject.FILES) {
			SourceFile file = SourceFile.read(folder.resolve(name),
					new Configuration(new Choices(null, Map.of(), null, null), null, Assertions::fail));
			file.replaceWith(file.encoding().encode(editorOf(file.path().toUri().toString(), file.text()).formatted()));
		}
		SampleProject.assertFormatted(folder);
	}

	@ParameterizedTest
	@ValueSource(strings = { "\n\n", "\r\n\r\n", "\r\r", "\r\n\n", "\n\r\n" })
	void emojiAMarkAndAnyLineEndsGiveTheBytesOfTheCommandLine(String ends) throws Exception {
		String one = ends.substring(0, ends.startsWith("\r\n") ? 2 : 1);
		String text = "\uFEFFclass   A {" + one + "String s=\"😀😀\"+1;int b;" + ends.substring(one.length()) + "}"
				+ one;
		stet("format", write("A.java", text)).expect(0, "1 changed");
		assertEquals(read("A.java"), open(text).formatted());
	}

	@Test
	void anEditIsNoLargerThanTheChange() {
		assertEquals("[{'range':{'start':{'line':1,'character':1},'end':{'line':1,'character':2}},'newText':''}]",
				open("class A {\n\t\tint a;\n}\n").edits().toString().replace('"', '\''));
	}

	@Test
	void aRangeIsFormattedAndNothingElse() {
		Editor editor = open("class A {\n\tint a=1;\n\n\tint b=2;\n}\n");
		assertEquals("class A {\n\tint a=1;\n\n\tint b = 2;\n}\n", editor
				.after(editor.ask("rangeFormatting", lines(3, 4) + "," + Editor.OPTIONS).getAsJsonArray("result")));
	}

	@Test
	void whatWasEditedIsAlignedAlsoAfterASaveWithoutFormatting() {
		Editor editor = open(COLUMNS);
		editor.type(COLUMNS.replace("bcd", "bcdef"));
		editor.save();
		assertEquals("[]", editor.ask("willSaveWaitUntil", "'reason':2").get("result").toString());
		assertEquals("class A {\n\tint a     = 1;\n\tint bcdef = 2;\n}\n",
				editor.after(editor.ask("willSaveWaitUntil", "'reason':1").getAsJsonArray("result")));
	}

	private String afterAction(String text, String range, String title) {
		Editor editor = open(text);
		JsonObject action = editor.ask("codeAction", range + ",'context':{'diagnostics':[]}").getAsJsonArray("result")
				.asList().stream().map(JsonElement::getAsJsonObject)
				.filter(one -> one.get("title").getAsString().equals(title)).findFirst().orElseThrow();
		return editor.after(action.getAsJsonObject("edit").getAsJsonObject("changes").entrySet().iterator().next()
				.getValue().getAsJsonArray());
	}

	@Test
	void theActionsAreThoseOfEclipse() {
		assertEquals("class A {\n\tint[] t = { 1, 2, 3, 4, };\n}\n", afterAction(TABLE, lines(2, 2), "Format anyway"));
		assertEquals(COLUMNS, afterAction(COLUMNS.replace("a   ", "a "), lines(1, 3), "Align in columns"));
		assertEquals("class A {\r\n\t// NOFORMAT\r\n\tint  a;\r\n}\r\n",
				afterAction("class A {\r\n\tint  a;\r\n}\r\n", lines(1, 1), "Keep as written"));
	}

	@Test
	void aSyntaxErrorIsNamedWithItsLineButNotOnEverySave() {
		Editor editor = open("class A {\n\tint a=1;\n\n\tvoid b() { c( }\n}\n");
		editor.ask("codeAction", lines(1, 1) + ",'context':{'diagnostics':[],'triggerKind':2}");
		assertEquals(List.of(), editor.messages());
		assertEquals("class A {\n\tint a = 1;\n\n\tvoid b() { c( }\n}\n", editor.formatted());
		assertLinesMatch(List.of("Stet skipped a member. Line 4: .*"), editor.messages());
		editor.ask("willSaveWaitUntil", "'reason':1");
		assertEquals(List.of(), editor.messages());
	}

	@ParameterizedTest
	@ValueSource(strings = { "a b+c%41", "a%20b+c%2541", "a%20b%2Bc%2541" })
	void changedSettingsCountAtOnceHoweverTheNameIsEscaped(String written) throws Exception {
		String name = written.contains(" ") ? "a b+cA/" : "a b+c%41/";
		Editor editor = editorOf(folder.toUri() + written + "/A.java", TABLE);
		assertEquals(TABLE, editor.formatted());
		write(name + "team.xml", exported("tabulation.char", "space"));
		write(name + "stet.properties", "profile=team.xml\n");
		assertEquals(TABLE.replace("\t", "    "), editor.formatted());
		write(name + "team.xml", exported("tabulation.char", "tab"));
		assertEquals(TABLE, editor.formatted());
		write(name + "stet.properties", "rule.arrays=no\n");
		assertEquals(TABLE, editor.formatted());
		write(name + "stet.properties", "rule.arrays=false\nexclude=A.java\n");
		assertEquals(TABLE, editor.formatted());
		assertLinesMatch(List.of(".*stet.properties.*rule.arrays.*", ".*excludes this file."), editor.messages());
	}

	@Test
	void aChangeOfTheProfileThatAnOptionNamesCountsToo() throws Exception {
		Path profile = write("team.xml", exported("tabulation.char", "tab"));
		Editor editor = new Editor("untitled:1",
				() -> new Choices(ProfileFile.read(profile, null, Disk.NOW), Map.of(), null, null));
		editor.open(TABLE);
		assertEquals(TABLE, editor.formatted());
		write("team.xml", exported("tabulation.char", "space"));
		assertEquals(TABLE.replace("\t", "    "), editor.formatted());
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
			-32700 | no JSON
			-32700 | [1, 2
			-32601 | {"jsonrpc":"2.0","id":1,"method":"textDocument/hover","params":{}}
			-32603 | {"jsonrpc":"2.0","id":1,"method":"textDocument/formatting","params":{}}
			-32700 | {"jsonrpc":"2.0","id":1,"method":"textDocument/formatting","params":{"textDocument":7}}
			-32700 | null
			""")
	void aBadMessageGetsAnErrorAndTheServerGoesOn(int code, String message) {
		Editor editor = open(SLOPPY);
		assertEquals(code, editor.send(message).getAsJsonObject("error").get("code").getAsInt());
		assertEquals(TIDY, editor.formatted());
	}

	@Test
	void afterALostChangeThereAreNoEditsOfTheOldText() {
		Editor editor = open(SLOPPY);
		editor.tell("didChange", Map.of("contentChanges", "none"));
		assertEquals(0, editor.edits().size());
		assertLinesMatch(List.of(".*A change could not be read.*"), editor.messages());
		editor.type(SLOPPY);
		assertEquals(TIDY, editor.formatted());
	}

	/** Model-written, from the source of LSP4IJ: it sends a range for the whole file too, and only plain line ends. */
	@Test
	void aSessionOfIntelliJIsAnsweredInOrder() throws Exception {
		String document = "'textDocument':{'uri':'" + folder.toUri() + "A.java'";
		input = Stream.of(
				"'id':'1','method':'initialize','params':{'processId':1,'capabilities':{'workspace':{'workspaceEdit':"
						+ "{'documentChanges':true}}},'clientInfo':{'name':'IntelliJ IDEA'},'trace':'off'}",
				"'method':'initialized','params':{}",
				"'method':'workspace/didChangeConfiguration','params':{'settings':{}}",
				"'method':'textDocument/didOpen','params':{" + document
						+ ",'languageId':'java','version':7,'text':'class A {\\n\\tint a=1;\\n}\\n'}}",
				"'id':'2','method':'textDocument/codeAction','params':{" + document + "}," + lines(1, 1)
						+ ",'context':{'diagnostics':[],'triggerKind':2}}",
				"'id':'3','method':'textDocument/codeAction','params':{" + document + "}," + lines(1, 1)
						+ ",'context':{'diagnostics':[],'only':['quickfix'],'triggerKind':2}}",
				"'method':'$/cancelRequest','params':{'id':'3'}",
				"no JSON" + " ".repeat(20_000) + "x",
				"'id':'4','method':'textDocument/rangeFormatting','params':{" + document + "}," + lines(0, 3) + ","
						+ Editor.OPTIONS + "}",
				"'method':'textDocument/didSave','params':{" + document + "}}",
				"'method':'textDocument/didClose','params':{" + document + "}}",
				"'id':'5','method':'shutdown'",
				"'method':'exit'",
				"'id':'6','method':'shutdown'")
				.map(body -> new String(Editor.framed(("{'jsonrpc':'2.0'," + body + "}").replace('\'', '"')),
						StandardCharsets.UTF_8))
				.collect(Collectors.joining());
		String output = stet("lsp").expect(0).output().replace('"', '\'');
		assertLinesMatch(List.of(
				".*'id':'1'.*'documentRangeFormattingProvider':true.*",
				".*'id':'2'.*'Keep as written','kind':'refactor.rewrite'.*'version':7.*",
				".*'id':'3','result':\\[]}",
				".*'id':null,'error'.*",
				".*'id':'4','result':\\[.*'newText':' '.*",
				".*'id':'5','result':null}"),
				Stream.of(output.split("Content-Length: \\d+\r\n\r\n")).skip(1)
						.toList());
	}
}
