package dev.stet.core.engine.stock;

import java.util.List;

import dev.stet.core.engine.request.Edit;
import dev.stet.core.engine.request.Request;
import dev.stet.core.settings.Profile;

/** The stock formatter, corrected where it fails to do what the profile says. */
public final class Corrections {
	private static final Stock ALL = new MisplacedSpaces(new RecordHeaders(new ElseLadders(Stock::jdt)));

	private Corrections() {
	}

	public static List<Edit> format(Profile profile, Request request) {
		return ALL.format(profile, request);
	}
}
