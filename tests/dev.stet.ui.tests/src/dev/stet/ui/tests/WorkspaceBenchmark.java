package dev.stet.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.junit.jupiter.api.Test;

import dev.stet.core.StetFormatter;
import dev.stet.core.text.RequestKinds;
import dev.stet.core.workspace.SettingsStore;

/** Prints Stet's time as a ratio to the stock formatter's in a large workspace. It runs only when it is named. */
class WorkspaceBenchmark extends WorkbenchFixture {
	private static final int PROJECTS = 300;
	private static final int ROUNDS = 1500;

	@Test
	void measure() throws Exception {
		Path real = Path.of(System.getProperty("stet.root"),
				"bundles/dev.stet.core/src/dev/stet/core/source/Source.java");
		String text = Files.readString(real).replaceFirst("package .*;", "package p;").replaceAll("\\bSource\\b", "A");
		ResourcesPlugin.getWorkspace().run(monitor -> {
			for (int i = 0; i < PROJECTS; i++) {
				project("p" + i);
			}
		}, null);
		for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
			new SettingsStore(project)
					.store(Map.of("narrowest-margin", String.valueOf(60 + project.getName().hashCode() % 3)));
		}
		open(file("edited", text));
		Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
		print("snippet", CodeFormatter.K_STATEMENTS, "for (int i = 0; i < n; i++) {\n\tsum+=values[i];\n}");
		print("file", RequestKinds.ofFile("A.java"), text);
	}

	private static void print(String name, int kind, String text) {
		long[] nanos = new long[2];
		for (int round = 0; round < 2 * ROUNDS; round++) {
			for (int side = 0; side < 2; side++) {
				Map<String, String> options = new HashMap<>(JavaCore.getOptions());
				options.put(JavaCore.JAVA_FORMATTER, side == 0 ? JavaCore.DEFAULT_JAVA_FORMATTER : StetFormatter.ID);
				long start = System.nanoTime();
				assertNotNull(ToolFactory.createCodeFormatter(options).format(kind, text, 0, text.length(), 0, "\n"));
				// The first half warms the JVM up.
				nanos[side] += round < ROUNDS ? 0 : System.nanoTime() - start;
			}
		}
		System.out.printf("%d projects, %s: stock %.2f ms, Stet %.2f ms, ratio %.2f%n", PROJECTS, name,
				nanos[0] / 1e6 / ROUNDS, nanos[1] / 1e6 / ROUNDS, (double) nanos[1] / nanos[0]);
	}
}
