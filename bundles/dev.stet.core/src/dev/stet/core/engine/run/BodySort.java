package dev.stet.core.engine.run;

import dev.stet.core.source.Source;

/** The sorts of body that can stand inside an expression, with what a stand-in needs to know of each. */
enum BodySort {
	LAMBDA("return ()->", "brace_position_for_lambda_body"),
	SWITCH("return switch(x)", "brace_position_for_switch"),
	CLASS("return new X()", "brace_position_for_anonymous_type_declaration");

	/** What makes the body a statement of its own. */
	final String head;
	/** The profile's option that places its braces. */
	final String braceOption;

	BodySort(String head, String braceOption) {
		this.head = head;
		this.braceOption = braceOption;
	}

	static BodySort at(Source source, int opener) {
		int before = source.previousCode(opener);
		// The inner block of a double brace holds statements, as a lambda's does.
		if (source.isAny(before, "->", "{")) {
			return LAMBDA;
		}
		return source.is(source.previousCode(source.partner(before)), "switch") ? SWITCH : CLASS;
	}
}
