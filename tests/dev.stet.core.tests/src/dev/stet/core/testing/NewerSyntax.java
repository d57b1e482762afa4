package dev.stet.core.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.jdt.core.JavaCore;

import dev.stet.core.text.Refusal;
import dev.stet.core.text.Request;

/** The tests also run with a JDT that is older than some of their code. */
public final class NewerSyntax {
	private NewerSyntax() {
	}

	/** False if this JDT knows the level that a source needs, or can read it anyway. A refusal must name the cause. */
	public static boolean isRefused(String level, Setup setup, String source) {
		if (JavaCore.getAllVersions().contains(level)) {
			return false;
		}
		try {
			setup.engine().checkSyntax(Request.ofFile("A.java", source));
			return false;
		} catch (Refusal refusal) {
			assertTrue(refusal.getMessage().contains("newer than Java " + JavaCore.latestSupportedJavaVersion()),
					refusal::getMessage);
			return true;
		}
	}
}
