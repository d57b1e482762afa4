package dev.stet.benchmark.scores;

import java.util.Map;

import dev.stet.core.settings.Profile;

/** Model-written profiles that differ from the built-in one as those of real teams do. */
public enum Team {
	BUILT_IN(""),
	NEXT_LINE("""
			tabulation.char=space brace_position_for_type_declaration=next_line brace_position_for_block=next_line
			brace_position_for_method_declaration=next_line brace_position_for_constructor_declaration=next_line
			brace_position_for_switch=next_line brace_position_for_anonymous_type_declaration=next_line
			brace_position_for_enum_declaration=next_line insert_new_line_before_else_in_if_statement=insert
			insert_new_line_before_catch_in_try_statement=insert lineSplit=100"""),
	TWO_SPACES("""
			tabulation.char=space tabulation.size=2 indentation.size=2 lineSplit=100 comment.line_length=100
			indent_switchstatements_compare_to_switch=true alignment_for_assignment=16"""),
	ON_COLUMN("""
			tabulation.char=space alignment_for_arguments_in_method_invocation=18
			alignment_for_parameters_in_method_declaration=18 alignment_for_parameters_in_constructor_declaration=18
			alignment_for_arguments_in_allocation_expression=18 alignment_for_expressions_in_array_initializer=18
			alignment_for_selector_in_method_invocation=82"""),
	ALIGNED("""
			tabulation.char=space align_type_members_on_columns=true align_variable_declarations_on_columns=true
			align_assignment_statements_on_columns=true align_fields_grouping_blank_lines=1"""),
	NEVER_JOIN("tabulation.char=space join_wrapped_lines=false join_lines_in_comments=false lineSplit=160"),
	DENSE_COMMENTS("""
			comment.clear_blank_lines_in_javadoc_comment=true comment.clear_blank_lines_in_block_comment=true
			comment.insert_new_line_for_parameter=insert comment.indent_parameter_description=true
			comment.indent_root_tags=true comment.align_tags_descriptions_grouped=false comment.line_length=120"""),
	PLAIN_COMMENTS("""
			tabulation.char=space comment.format_html=false comment.format_source_code=false comment.format_header=true
			comment.format_block_comments=false format_line_comment_starting_on_first_column=true
			comment.align_tags_names_descriptions=true comment.count_line_length_from_starting_position=false"""),
	NARROW_MIXED("""
			tabulation.char=mixed tabulation.size=8 indentation.size=4 lineSplit=80 continuation_indentation=1
			wrap_before_logical_operator=false wrap_before_string_concatenation=false"""),
	AIRY("""
			use_tabs_only_for_leading_indentations=true indent_empty_lines=true use_on_off_tags=false
			insert_space_after_opening_paren_in_method_invocation=insert
			insert_space_before_closing_paren_in_method_invocation=insert
			keep_lambda_body_block_on_one_line=one_line_if_single_item alignment_for_enum_constants=49
			alignment_for_arguments_in_annotation=16""");

	private final Map<String, String> options;

	Team(String changes) {
		options = Map.copyOf(builtInWith(changes));
	}

	public Map<String, String> options() {
		return options;
	}

	/** @param changes options without JDT's prefix, as {@code lineSplit=80 tabulation.size=2} */
	public static Map<String, String> builtInWith(String changes) {
		Map<String, String> options = Profile.builtInOptions();
		for (String change : changes.isEmpty() ? new String[0] : changes.split("\\s+")) {
			String key = "org.eclipse.jdt.core.formatter." + change.split("=")[0];
			if (!options.containsKey(key)) {
				throw new IllegalArgumentException("JDT has no option " + key);
			}
			options.put(key, change.split("=")[1]);
		}
		return options;
	}
}
