package dev.stet.core.engine.stock;

import java.util.List;

import dev.stet.core.settings.Profile;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;

/** The stock formatter, corrected where it fails to do what the profile says. */
public final class Corrections {
	private static final Stock ALL = new MisplacedSpaces(new RecordHeaders(new ElseLadders(Stock::jdt)));

	private Corrections() {
	}

	public static List<Edit> format(Profile profile, Request request) {
		return ALL.format(profile, request);
	}
}
