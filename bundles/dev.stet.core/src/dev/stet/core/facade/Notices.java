package dev.stet.core.facade;

import java.util.List;

import dev.stet.core.config.SharedFile;
import dev.stet.core.text.Refusal;

/** What an editor tells its user about a text that was not formatted, or not all of it. */
public final class Notices {
	private Notices() {
	}

	public static String unchanged(String cause) {
		return "Stet did not change the text. " + cause;
	}

	public static String unchanged(Refusal refusal) {
		return unchanged((refusal.line() > 0 ? "Line " + refusal.line() + ": " : "") + refusal.getMessage());
	}

	public static String excluded() {
		return unchanged(SharedFile.NAME + " excludes this file.");
	}

	/** @param members at least one */
	public static String skipped(List<Refusal> members) {
		return "Stet skipped " + (members.size() > 1 ? members.size() + " members" : "a member") + ". Line "
				+ members.get(0).line() + ": " + members.get(0).getMessage();
	}
}
