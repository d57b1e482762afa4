package dev.stet.core.config;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

import org.eclipse.jdt.internal.ui.preferences.formatter.ProfileVersionerCore;
import org.junit.jupiter.api.Test;

import dev.stet.core.settings.PreferenceFile;
import dev.stet.core.settings.Profile;

/** Stet migrates a profile of any version as JDT does. */
class MigrationTest {
	private static final List<String> VALUES = List.of("true", "false", "insert", "do not insert", "0", "256", "16");

	/** Every option that JDT or its migration has ever named. */
	private static List<String> keys() throws IllegalAccessException {
		Set<String> keys = new TreeSet<>(Profile.builtInOptions().keySet());
		for (Field field : ProfileVersionerCore.class.getDeclaredFields()) {
			field.setAccessible(true);
			keys.add(String.valueOf(field.get(null)));
		}
		MigrationStep.after(0).forEach(step -> keys.add(ProfileFile.FORMATTER_KEYS + step.source().split("=")[0]));
		return keys.stream().filter(key -> key.startsWith(ProfileFile.FORMATTER_KEYS)).toList();
	}

	@Test
	void randomProfilesComeOutAsFromJdt() throws IllegalAccessException {
		assertEquals(ProfileVersionerCore.getCurrentVersion(), Migration.CURRENT);
		List<String> keys = keys();
		Random random = new Random(1);
		for (int version = 0; version <= Migration.CURRENT + 1; version++) {
			for (int run = 0; run < 40; run++) {
				Map<String, String> options = new HashMap<>();
				keys.stream().filter(key -> random.nextBoolean())
						.forEach(key -> options.put(key, VALUES.get(random.nextInt(VALUES.size()))));
				Map<String, String> expected = PreferenceFile.select(
						ProfileVersionerCore.updateAndComplete(new HashMap<>(options), version),
						ProfileFile.FORMATTER_KEYS, false);
				Map<String, String> actual = Migration.ofExport(options, version);
				assertEquals(expected.keySet(), actual.keySet());
				actual.entrySet().removeAll(expected.entrySet());
				assertEquals(Map.of(), actual, "version " + version);
			}
		}
	}
}
