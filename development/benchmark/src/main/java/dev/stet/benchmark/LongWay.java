package dev.stet.benchmark;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.text.edits.TextEdit;

import dev.stet.core.engine.Engine;
import dev.stet.core.engine.shortcuts.ShortCut;
import dev.stet.core.engine.shortcuts.ShortCuts;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;
import dev.stet.core.text.Edit;
import dev.stet.core.text.Request;
import dev.stet.core.text.Selection;

/** Stet without one of its short cuts. */
@NonNullByDefault({})
final class LongWay extends CodeFormatter {

	private final Engine engine;

	LongWay(Map<String, String> options, ShortCut left) {
		Engine usual = new Engine(Profile.shared(new HashMap<>(options)), List.of(Settings.DEFAULTS));
		engine = new Engine(usual.finder(), usual.stock(), new ShortCuts(EnumSet.complementOf(EnumSet.of(left))));
	}

	@Override
	public TextEdit format(int kind, String source, int offset, int length, int level, String separator) {
		return format(kind, source, new IRegion[] { new Region(offset, length) }, level, separator);
	}

	@Override
	public TextEdit format(int kind, String source, IRegion[] regions, int level, String separator) {
		return Edit
				.toTextEdit(engine.format(new Request(kind, source, new Selection(source, regions), level, separator)));
	}
}
