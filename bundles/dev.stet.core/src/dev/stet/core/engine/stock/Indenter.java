package dev.stet.core.engine.stock;

import dev.stet.core.settings.Profile;
import dev.stet.core.text.Lines;

/** Writes indentation in the profile's tabs or spaces. */
public final class Indenter {
	private final int tabWidth;
	private final boolean onlySpaces;
	private final boolean mixed;
	private final boolean wrapsWithTabs;

	public Indenter(Profile profile) {
		tabWidth = profile.tabWidth();
		onlySpaces = profile.usesOnlySpaces();
		mixed = profile.mixesTabsAndSpaces();
		wrapsWithTabs = profile.wrapsWithTabs();
	}

	public int tabWidth() {
		return tabWidth;
	}

	public int width(String indentation) {
		return Lines.advance(0, indentation, 0, indentation.length(), tabWidth);
	}

	/** How much of this indentation the stock formatter can write as whole levels. */
	public int levelsIn(String indentation, int indentWidth) {
		int spaces = indentation.indexOf(' ');
		boolean alignedWithSpaces = !onlySpaces && !(mixed && wrapsWithTabs) && spaces >= 0;
		return width(alignedWithSpaces ? indentation.substring(0, spaces) : indentation) / indentWidth;
	}

	public String widen(String indentation, int columns) {
		return mixed && wrapsWithTabs || columns < 0 ? ofWidth(width(indentation) + columns)
				: indentation + " ".repeat(columns);
	}

	/**
	 * Keeps a line as deep below the new base as it was below the old one.
	 *
	 * @param onTabStops whether that depth is indentation, which may become tabs, rather than alignment
	 */
	public String move(String indentation, String oldBase, String newBase, boolean onTabStops) {
		int depth = width(indentation) - width(oldBase);
		if (onlySpaces || depth < 0) {
			return oldBase.equals(newBase) && !onlySpaces ? indentation : ofWidth(width(newBase) + depth);
		}
		boolean tabbed = mixed || !oldBase.contains(" ") && (!oldBase.isEmpty() || indentation.startsWith("\t"));
		if (oldBase.equals(newBase) && (mixed || indentation.startsWith("\t"))) {
			return indentation;
		}
		if (mixed && wrapsWithTabs) {
			return ofWidth(width(newBase) + depth);
		}
		if (newBase.contains(" ")) {
			return newBase + " ".repeat(depth);
		}
		if (tabbed && !mixed && indentation.startsWith(oldBase)) {
			return newBase + indentation.substring(oldBase.length());
		}
		return newBase + (onTabStops && wrapsWithTabs ? ofWidth(depth) : " ".repeat(depth));
	}

	/** Keeps a line as many levels below the new base as it was below the old one. */
	public String rescale(String indentation, int oldBase, String newBase, int oldLevel, int newLevel) {
		int depth = (width(indentation) - oldBase) * newLevel / oldLevel;
		return depth < 0 || wrapsWithTabs && (mixed || !newBase.contains(" ")) ? ofWidth(width(newBase) + depth)
				: newBase + " ".repeat(depth);
	}

	/** Moves an aligned line sideways, by its spaces as far as they go. */
	public String pad(String indentation, int columns) {
		return columns < 0 && indentation.endsWith(" ".repeat(-columns))
				? indentation.substring(0, indentation.length() + columns)
				: widen(indentation, columns);
	}

	private String ofWidth(int columns) {
		int width = Math.max(0, columns);
		return onlySpaces ? " ".repeat(width) : "\t".repeat(width / tabWidth) + " ".repeat(width % tabWidth);
	}
}
