package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;

import dev.stet.testing.Command;
import dev.stet.testing.Repository;

/** Each report says where and what, and names and code stay text in it. */
class ReportsTest extends CliFixture {
	private static final String NAME = "a,b %0A#[é].java";
	private static final String BROKEN = BaseTest.FLAT.replace("int b = 1;", "String b=\"😀%0A::{0}\"+c;");

	@BeforeEach
	void flattenATable() throws Exception {
		write(NAME, BaseTest.TABLE);
		Repository.commitAll(folder);
		write(NAME, BROKEN);
	}

	private Command check(String... options) {
		return stet(Stream.concat(Stream.of("check", "--base", "HEAD", folder), Stream.of(options)).toArray());
	}

	@Test
	void aPatchStillFailsTheCheck() throws IOException {
		check("--diff").expect(1, "+\t\t3, 5,");
		assertEquals(BROKEN, read(NAME));
	}

	@Test
	void anUnknownReportIsNamed() {
		check("--report", "xml").expect(2, "'xml' is not one of names, lines, github, sarif");
	}

	@Test
	void annotationsAreOneEscapedLineEach() throws IOException {
		write("Bad.java", "class Bad {\n\tint a = ;\n}\n");
		List<String> lines = check("--report", "github").expect(2).output().lines()
				.filter(line -> line.startsWith("::")).toList();
		assertEquals(3, lines.size(), lines::toString);
		assertTrue(lines.get(0).startsWith("::error file=Bad.java,line=2,title=Not checked::"), lines::toString);
		assertTrue(lines.get(1).startsWith("::error file=a%2Cb %250A#[é].java,line=2,endLine=2,title=Lost layout::"),
				lines::toString);
		assertTrue(lines.get(2).endsWith("%0A\tString b = \"😀%250A::{0}\" + c;"), lines::toString);
	}

	@Test
	void sarifFollowsItsSchemaAlsoWithAnErrorOrWithoutResults() throws IOException {
		JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(
				getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"),
				SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build());
		write("Bad.java", "class {");
		JsonNode log = sarif(2);
		assertEquals(Set.of(), schema.validate(log));
		assertEquals(List.of("lost-layout", "not-formatted"), log.findValuesAsText("ruleId"));
		assertFalse(log.at("/runs/0/invocations/0/executionSuccessful").asBoolean());
		assertEquals(NAME, URI.create(log.at("/runs/0/results/0").findValue("uri").asText()).getPath());
		assertFalse(schema.validate(log.toString().replace("\"error\"", "\"bad\""), InputFormat.JSON).isEmpty());

		write("Bad.java", TIDY);
		write(NAME, BaseTest.TABLE);
		assertEquals(Set.of(), schema.validate(sarif(0)));
	}

	@ParameterizedTest
	@ValueSource(strings = { "\n", "\r\n" })
	void theFixesOfSarifGiveWhatFormatWrites(String end) throws Exception {
		write(NAME, BROKEN.replace("\n", end));
		Document text = new Document(read(NAME));
		List<JsonNode> replacements = sarif(1).findParents("deletedRegion");
		Collections.reverse(replacements);
		for (JsonNode replacement : replacements) {
			int start = offset(text, replacement.get("deletedRegion"), "start");
			text.replace(start, offset(text, replacement.get("deletedRegion"), "end") - start,
					replacement.at("/insertedContent/text").asText());
		}
		stet("format", "--base", "HEAD", folder).expect(0);
		assertEquals(read(NAME), text.get());
	}

	private static int offset(Document text, JsonNode region, String side) throws BadLocationException {
		return text.getLineOffset(region.get(side + "Line").asInt() - 1) + region.get(side + "Column").asInt() - 1;
	}

	private JsonNode sarif(int exit) throws IOException {
		String output = check("--report", "sarif").expect(exit).output();
		return new ObjectMapper().readTree(output.substring(output.indexOf("{" + System.lineSeparator())));
	}
}
