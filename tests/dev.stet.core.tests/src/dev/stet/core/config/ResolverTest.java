package dev.stet.core.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.core.JavaCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.stet.core.disk.Disk;
import dev.stet.core.disk.Names;
import dev.stet.core.settings.InvalidSetting;
import dev.stet.core.settings.Profile;
import dev.stet.core.settings.Settings;

/** The order of settings, which is the same in every host. All cases ask about {@code top/mod/src/A.java}. */
class ResolverTest {
	private static final Path ROOT = Path.of("/").toAbsolutePath();
	private static final String WIDTH = "org.eclipse.jdt.core.formatter.lineSplit=";
	/** The files that a case may name. */
	private static final Map<String, String> FILES = Map.ofEntries(
			Map.entry("topWidth", "top/.settings/org.eclipse.jdt.core.prefs " + WIDTH + "90"),
			Map.entry("modWidth", "top/mod/.settings/org.eclipse.jdt.core.prefs " + WIDTH + "70"),
			Map.entry("modLevel", "top/mod/.settings/org.eclipse.jdt.core.prefs " + JavaCore.COMPILER_SOURCE + "=11"),
			Map.entry("topRows", "top/.settings/dev.stet.prefs columns.min-rows=3"),
			Map.entry("modRows", "top/mod/.settings/dev.stet.prefs columns.min-rows=4"),
			Map.entry("modOther", "top/mod/.settings/dev.stet.prefs rule.arrays=false"),
			Map.entry("modEmpty", "top/mod/.settings/dev.stet.prefs eclipse.preferences.version=1"),
			Map.entry("modBadRows", "top/mod/.settings/dev.stet.prefs columns.min-rows=x"),
			Map.entry("linkedRows", "project/.settings/dev.stet.prefs columns.min-rows=9"),
			Map.entry("sharedProfile", "top/stet.properties profile=team.prefs"),
			Map.entry("sharedEpf", "top/stet.properties profile=team.epf"),
			Map.entry("sharedLevel", "top/stet.properties source=8"),
			Map.entry("sharedRows", "top/stet.properties columns.min-rows=5"),
			Map.entry("sharedOther", "top/stet.properties rule.arrays=false"),
			Map.entry("sharedExclude", "top/stet.properties exclude=src"),
			Map.entry("sharedBroken", "top/stet.properties exclude=src\nnonsense=1"),
			Map.entry("sharedServer", "top/stet.properties profile=\\\\server\\share\\team.xml"),
			Map.entry("modShared", "top/mod/stet.properties source=17"),
			Map.entry("team", "top/team.prefs " + WIDTH + "100"),
			Map.entry("epf", "top/team.epf /instance/dev.stet/columns.min-rows=6"));

	private final Map<Path, byte[]> contents = new HashMap<>();
	private final Disk disk = file -> Optional.ofNullable(contents.get(file));
	private final SettingsFiles files = new SettingsFiles(disk, warning -> { });

	private Resolver with(String names) {
		List<String> words = List.of(("team epf " + names).split(" +"));
		words.stream().filter(FILES::containsKey).map(name -> FILES.get(name).split(" ", 2))
				.forEach(file -> contents.put(ROOT.resolve(file[0]), file[1].getBytes(StandardCharsets.UTF_8)));
		Choices choices = new Choices(
				words.contains("--profile") ? ProfileFile.read(ROOT.resolve("top/team.prefs"), null, disk) : null,
				words.contains("--set") ? Map.of("columns.min-rows", "7") : Map.of(),
				words.contains("--source") ? "21" : null, words.contains("build") ? "9" : null);
		return new Resolver(List.of(ROOT.resolve("top/mod/src/A.java"), ROOT.resolve("project")), choices, files);
	}

	private static Found<?> ask(Resolver resolver, String question) {
		return switch (question) {
		case "width" -> new Found<>(resolver.profile().value().margin(), resolver.profile().origin());
		case "level" -> new Found<>(resolver.profile().value().sourceLevel(), resolver.level().origin());
		case "rows" -> {
			Found<Settings> found = resolver.settings(() -> new Found<>(Map.of("columns.min-rows", "8"), "host"));
			yield new Found<>(found.value().columns().minRows(), found.origin());
		}
		case "inherited" -> resolver.inheritedSettings().orElse(new Found<>(Map.of(), "host"));
		default -> resolver.excludedBy().map(file -> Found.in(file, true)).orElse(new Found<>(false, "none"));
		};
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			width    | nothing                       | 120   | built-in
			width    | topWidth                      | 90    | top/.settings
			width    | topWidth modWidth             | 70    | mod/.settings
			width    | topWidth modLevel             | 90    | top/.settings
			width    | modWidth sharedProfile        | 100   | named in
			width    | modWidth sharedLevel          | 70    | mod/.settings
			width    | sharedProfile modShared       | 120   | built-in
			width    | modWidth sharedEpf --profile  | 100   | team.prefs
			level    | build                         | 9     | the build
			level    | build modLevel                | 11    | mod/.settings
			level    | modLevel sharedLevel          | 1.8   | top/stet.properties
			level    | sharedLevel modShared         | 17    | mod/stet.properties
			level    | sharedLevel --source          | 21    | chosen
			rows     | nothing                       | 8     | host
			rows     | sharedExclude                 | 8     | host
			rows     | sharedProfile                 | 2     | the defaults
			rows     | sharedOther                   | 2     | top/stet.properties
			rows     | sharedEpf                     | 6     | team.epf
			rows     | sharedEpf topRows             | 3     | top/.settings
			rows     | topRows modRows               | 4     | mod/.settings
			rows     | topRows modOther              | 2     | mod/.settings
			rows     | topRows modEmpty              | 3     | top/.settings
			rows     | linkedRows                    | 9     | project/.settings
			rows     | linkedRows topRows            | 3     | top/.settings
			rows     | modRows sharedOther           | 4     | stet.properties, then
			rows     | modRows sharedRows            | 5     | top/stet.properties
			rows     | modBadRows sharedRows         | 5     | top/stet.properties
			rows     | sharedRows --set              | 7     | top/stet.properties
			inherited| linkedRows                    | {}    | host
			inherited| linkedRows sharedProfile      | {}    | the defaults
			excluded | sharedLevel                   | false | none
			excluded | sharedExclude                 | true  | top/stet.properties
			excluded | sharedExclude modShared       | true  | top/stet.properties
			excluded | sharedBroken                  | true  | top/stet.properties
			""")
	void takesEachThingFromTheFirstPlaceThatHasIt(String question, String given, String value, String origin) {
		Found<?> found = ask(with(given), question);
		assertEquals(value, found.value().toString());
		assertTrue(found.origin().contains(origin), found.origin());
	}

	@ParameterizedTest
	@CsvSource({ "modBadRows, dev.stet.prefs", "modBadRows sharedOther, dev.stet.prefs",
			"sharedBroken, stet.properties" })
	void namesTheFileToCorrect(String given, String name) {
		InvalidSetting fault = assertThrows(InvalidSetting.class, with(given)::settings);
		assertEquals(name, Names.last(fault.file().orElseThrow()));
		assertTrue(fault.getMessage().contains(name + ": "), fault.getMessage());
	}

	@Test
	void insideEclipseThePassedProfileStandsForTheStoredOne() {
		Profile passed = new Profile(Profile.builtInOptions()).with("lineSplit", 60).withLevel("17");
		assertSame(passed, with("modWidth").profile(passed));
		assertEquals("1.8", with("sharedLevel").profile(passed).sourceLevel());
		Profile named = with("sharedProfile").profile(passed);
		assertEquals("100 17", named.margin() + " " + named.sourceLevel());
		assertSame(named, with("sharedProfile").profile(passed));
		contents.put(ROOT.resolve("top/team.prefs"), (WIDTH + "50").getBytes(StandardCharsets.UTF_8));
		assertEquals(50, new Resolver(List.of(ROOT.resolve("top")), Choices.NONE, files).profile(passed).margin());
	}

	@Test
	void watchesEveryFileThatItReads() {
		Resolver known = with("sharedProfile modRows modLevel");
		Set<Path> read = new HashSet<>();
		Resolver resolver = new Resolver(known.places(), Choices.NONE, new SettingsFiles(file -> {
			read.add(file);
			return disk.read(file);
		}, warning -> { }));
		List.of("width", "rows", "excluded").forEach(question -> ask(resolver, question));
		assertFalse(read.isEmpty());
		known.watched().forEach(read::remove);
		assertEquals(Set.of(), read);
	}

	@Test
	void aServersNameKeepsBothOfItsSlashes() {
		assertEquals("//server/share/team.xml",
				with("sharedServer").shared().orElseThrow().values().get(SharedFile.PROFILE));
	}
}
