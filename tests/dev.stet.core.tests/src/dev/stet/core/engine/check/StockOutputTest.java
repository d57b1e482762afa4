package dev.stet.core.engine.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.stet.core.testing.Setup;
import dev.stet.core.text.Request;

class StockOutputTest {
	@ParameterizedTest
	@ValueSource(strings = { "end_of_line", "next_line", "next_line_on_wrap" })
	void aBodyThatFitsOnlyBehindTheLastRowOfItsHeaderStays(String brace) {
		Setup setup = new Setup(Map.of(Setup.JDT + "keep_method_body_on_one_line", "one_line_if_single_item",
				Setup.JDT + "join_wrapped_lines", "false", Setup.JDT + "brace_position_for_method_declaration", brace));
		String written = setup.stock(Request.ofFile("Kiln.java", """
				class Kiln {
					public int fireUntilTheConeBends(
							int degreesPerHour,
							String nameOfTheGlaze) throws Exception {
						return schedule.run(degreesPerHour, nameOfTheGlaze);
					}
				}
				"""));
		assertEquals(written, setup.format(written));
	}
}
