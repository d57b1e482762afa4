package dev.stet.core.text;

import org.eclipse.jdt.core.formatter.CodeFormatter;

/** Reads the {@code kind} argument of a {@link CodeFormatter}. */
public final class RequestKinds {
	private static final int COMMENTS = CodeFormatter.K_JAVA_DOC | CodeFormatter.K_MULTI_LINE_COMMENT
			| CodeFormatter.K_SINGLE_LINE_COMMENT;

	private RequestKinds() {
	}

	/** The kind with which the Java editor formats a file of this name. */
	public static int ofFile(String name) {
		int kind = name.equals("module-info.java") ? CodeFormatter.K_MODULE_INFO : CodeFormatter.K_COMPILATION_UNIT;
		return kind | CodeFormatter.F_INCLUDE_COMMENTS;
	}

	public static int withoutFlags(int kind) {
		return kind & ~CodeFormatter.F_INCLUDE_COMMENTS;
	}

	public static boolean isFile(int kind) {
		return (kind & (CodeFormatter.K_COMPILATION_UNIT | CodeFormatter.K_MODULE_INFO)) != 0;
	}

	/** Whether it is a file as an editor formats it, and not code that a refactoring has generated. */
	public static boolean isDocument(int kind) {
		return isFile(kind) && formatsComments(kind);
	}

	public static boolean isComment(int kind) {
		return (kind & COMMENTS) != 0;
	}

	public static boolean formatsComments(int kind) {
		return (kind & (COMMENTS | CodeFormatter.F_INCLUDE_COMMENTS)) != 0;
	}
}
