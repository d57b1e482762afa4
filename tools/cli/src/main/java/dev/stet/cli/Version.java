package dev.stet.cli;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

import org.eclipse.jdt.core.JavaCore;

import picocli.CommandLine.IVersionProvider;

/** Names JDT's version too, since the output depends on it. */
final class Version implements IVersionProvider {
	@Override
	public String[] getVersion() throws IOException {
		return new String[] { "Stet " + ofStet() + " with JDT Core " + jdtOnClassPath().orElse(built("jdt")) };
	}

	static String ofStet() {
		return built("stet");
	}

	private static String built(String part) {
		Properties versions = new Properties();
		try (InputStream in = Version.class.getResourceAsStream("version.properties")) {
			versions.load(in);
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
		return versions.getProperty(part, "");
	}

	/** Empty if the JDT that runs is the one in Stet's own jar, which has lost its manifest. */
	private static Optional<String> jdtOnClassPath() throws IOException {
		String name = "JavaCore.class";
		String place = String.valueOf(JavaCore.class.getResource(name));
		String manifest = place.replace(JavaCore.PLUGIN_ID.replace('.', '/') + "/" + name, JarFile.MANIFEST_NAME);
		try (InputStream in = URI.create(manifest).toURL().openStream()) {
			return Optional.ofNullable(new Manifest(in).getMainAttributes().getValue("Bundle-Version"))
					.map(version -> version.replaceFirst("\\.v.*", ""));
		} catch (FileNotFoundException noManifest) {
			return Optional.empty();
		}
	}
}
