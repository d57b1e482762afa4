package dev.stet.spotless;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

import com.diffplug.spotless.FormatterStep;
import com.diffplug.spotless.maven.FileLocator;
import com.diffplug.spotless.maven.FormatterStepConfig;
import com.diffplug.spotless.maven.generic.NativeCmd;

/**
 * The step for Spotless's Maven plug-in. That has no element for a step of another's making, but Maven lets a subclass
 * stand for any element: {@code <nativeCmd implementation="dev.stet.spotless.MavenStep"/>}.
 */
public final class MavenStep extends NativeCmd {
	// Maven sets these from the elements of the same names.
	private @Nullable String profile;
	private @Nullable String profileName;
	private @Nullable String source;
	private Map<String, String> settings = Map.of();

	@Override
	@NonNullByDefault({})
	public FormatterStep newFormatterStep(FormatterStepConfig config) {
		StetStep step = StetStep.create().withRoot(config.getFileLocator().getBaseDir());
		String file = profile;
		String level = source;
		step = file == null ? step : step.withProfile(locate(file, config.getFileLocator()), profileName);
		step = level == null ? step : step.withSourceLevel(level);
		for (Map.Entry<String, String> setting : settings.entrySet()) {
			step = step.withSetting(setting.getKey(), setting.getValue());
		}
		return step;
	}

	/** In the module or in one that holds it, and else wherever Spotless looks for its own files. */
	private static File locate(String name, FileLocator locator) {
		for (Path module = locator.getBaseDir().toPath(); module != null
				&& Files.exists(module.resolve("pom.xml")); module = module.getParent()) {
			if (Files.exists(module.resolve(name))) {
				return module.resolve(name).toFile();
			}
		}
		return locator.locateFile(name);
	}
}
