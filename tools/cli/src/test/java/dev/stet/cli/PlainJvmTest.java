package dev.stet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;

import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.junit.jupiter.api.Test;

import dev.stet.core.StetFormatter;

/** The public class needs no running Eclipse. */
class PlainJvmTest {
	@Test
	void formatsWithOptionsThatNameStetItself() throws BadLocationException {
		StetFormatter formatter = new StetFormatter();
		formatter.setOptions(Map.of(JavaCore.JAVA_FORMATTER, StetFormatter.ID));
		Document document = new Document(CliFixture.SLOPPY);
		formatter.format(CodeFormatter.K_COMPILATION_UNIT, document.get(), 0, document.getLength(), 0, "\n")
				.apply(document);
		assertEquals(CliFixture.TIDY, document.get());
	}
}
