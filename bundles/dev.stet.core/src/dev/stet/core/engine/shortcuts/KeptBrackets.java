package dev.stet.core.engine.shortcuts;

import dev.stet.core.engine.plan.Plan;
import dev.stet.core.engine.stock.Sparing;
import dev.stet.core.engine.stock.StandIn;
import dev.stet.core.source.Source;
import dev.stet.core.source.TokenKind;

/** Blocks and argument lists parse when empty. One is emptied if it is kept whole and shares no line with free code. */
final class KeptBrackets implements Sparing {

	private final Plan plan;
	private final Source source;
	/** Not where the shape of a statement's last line decides about the lines below it. */
	private final boolean emptiesArguments;
	private int previous;
	/** No gap from the previous opener up to this token needs the stock formatter. */
	private int settledUntil;

	KeptBrackets(Plan plan) {
		this.plan = plan;
		source = plan.source();
		emptiesArguments = !plan.findings().amidColumns()
				&& !plan.findings().profile().flag("indent_empty_lines", false);
	}

	@Override
	public int hide(int token, StandIn standIn) {
		return plan.has(token, Plan.TOKEN) && source.kind(token) == TokenKind.OPENER && canBeEmptied(token)
				? standIn.empty(token)
				: -1;
	}

	private boolean canBeEmptied(int opener) {
		int closer = source.partner(opener);
		boolean arguments = source.opensArguments(opener) && emptiesArguments && plan.has(opener, Plan.SPACES);
		if (plan.opensBody(opener) || closer <= opener + 1 || !arguments && !source.is(opener, "{")) {
			return false;
		}
		int end = source.line(opener) < source.line(closer) && !arguments ? closer : source.lastOnLine(closer);
		if (arguments && source.is(source.nextCode(end), "{")) {
			// Where that brace goes can depend on how the header is wrapped.
			return false;
		}
		// What stands in a body is not settled by what stands round it.
		settledUntil = plan.findings().syntax().clauseOf(opener) != plan.findings().syntax().clauseOf(previous) ? opener
				: Math.max(settledUntil, opener);
		previous = opener;
		while (settledUntil < end && (plan.opensBody(settledUntil) || plan.isSettled(settledUntil + 1))) {
			settledUntil = plan.opensBody(settledUntil) ? source.partner(settledUntil) : settledUntil + 1;
		}
		return settledUntil >= end;
	}
}
