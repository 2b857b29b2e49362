package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.md against the classes that the distribution holds. The site and the Spark jar check their own. */
class NoticesIT {
    private static final Path HOME = Jars.DISTRIBUTION.resolve("ravine-bin/ravine");
    private static final Pattern LEGAL = Pattern.compile("META-INF/(LICENSE|NOTICE)[^/]*");

    /** A row of the tables. */
    private record Library(List<String> packages, List<String> texts, List<String> jars) {
        static List<Library> all() throws IOException {
            return Files.readAllLines(HOME.resolve("THIRD-PARTY.md")).stream()
                    .filter(line -> line.startsWith("| ["))
                    .map(line -> line.split("\\|", -1))
                    .map(cells -> new Library(
                            found("`(.+?)`", cells[2]), found("]\\((.+?)\\)", cells[3]), found("`(.+?)`", cells[4])))
                    .toList();
        }

        boolean owns(String name) {
            return packages.stream().anyMatch(top -> (name + ".").startsWith(top + "."));
        }
    }

    @Test
    void everyShippedClassHasANoticeAndEveryNoticeItsClasses() throws IOException {
        List<Library> libraries = Library.all();
        Set<String> listed = new TreeSet<>();
        libraries.forEach(library -> library.jars().forEach(jar -> listed.add(library.packages() + " in " + jar)));
        Set<String> shipped = new TreeSet<>();
        for (Path jar : shippedJars()) {
            for (String name : foreignPackages(jar)) {
                List<String> owner = libraries.stream()
                        .filter(library -> library.owns(name))
                        .map(Library::packages)
                        .findFirst()
                        .orElse(List.of(name));
                shipped.add(owner + " in " + jar.getFileName());
            }
        }
        assertThat(listed).as("THIRD-PARTY.md").isNotEmpty().containsExactlyInAnyOrderElementsOf(shipped);
    }

    @Test
    void theArchiveHasEveryText() throws IOException {
        assertThat(HOME.resolve("NOTICE")).content(UTF_8).contains("The Ravine authors");
        for (Library library : Library.all()) {
            assertThat(library.texts()).isNotEmpty();
            library.texts().forEach(text -> assertThat(HOME.resolve(text)).isNotEmptyFile());
        }
    }

    @Test
    void eachOfOurBundlesCarriesItsLicences() throws IOException {
        for (Path file : shippedJars()) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                String name = jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
                if (name == null || !name.startsWith("org.ravine.")) {
                    continue;
                }
                assertThat(jar.getManifest().getMainAttributes().getValue("Bundle-License"))
                        .as(name)
                        .contains("Apache-2.0");
                List<String> texts = new ArrayList<>(List.of("LICENSE", "NOTICE"));
                Library.all().stream()
                        .filter(library -> library.jars().contains(name + ".jar"))
                        .forEach(library -> texts.addAll(library.texts()));
                for (String text : texts) {
                    assertThat(read(jar, "META-INF/" + text)).isEqualTo(Files.readString(HOME.resolve(text)));
                }
            }
        }
    }

    /** Copying classes leaves a library's META-INF behind, and a new version may change what that says. */
    @Test
    void ourCopiesSayWhatTheEmbeddedLibrariesSay() throws IOException {
        List<Library> embedded = Library.all().stream()
                .filter(library -> library.jars().stream().anyMatch(jar -> jar.startsWith("org.ravine.")))
                .toList();
        List<Library> compared = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path file = Path.of(entry);
            if (entry.endsWith(".jar") && !file.getFileName().toString().contains("ravine")) {
                Set<String> packages = foreignPackages(file);
                for (Library library : embedded) {
                    if (packages.stream().anyMatch(library::owns)) {
                        assertCopied(file, library);
                        compared.add(library);
                    }
                }
            }
        }
        assertThat(compared).containsAll(embedded);
    }

    private static void assertCopied(Path original, Library library) throws IOException {
        StringBuilder ours = new StringBuilder();
        for (String text : library.texts()) {
            ours.append(Files.readString(HOME.resolve(text)));
        }
        try (JarFile jar = new JarFile(original.toFile(), false)) {
            for (String name : jar.stream()
                    .map(ZipEntry::getName)
                    .filter(LEGAL.asMatchPredicate())
                    .toList()) {
                assertThat(words(ours.toString()))
                        .as("%s of %s", name, original)
                        .contains(words(read(jar, name)));
            }
        }
    }

    /** Copies of the Apache licence differ in their layout, and in the scheme of its address. */
    private static String words(String text) {
        return text.replace("https:", "http:").replaceAll("\\s+", " ").strip();
    }

    private static String read(JarFile jar, String name) throws IOException {
        assertThat(jar.getEntry(name)).as("%s in %s", name, jar.getName()).isNotNull();
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }

    private static List<Path> shippedJars() throws IOException {
        try (Stream<Path> files = Files.walk(HOME)) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }

    /** A jar inside a jar counts as a package, which no row has. */
    private static Set<String> foreignPackages(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return new TreeSet<>(jar.stream()
                    .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                    .filter(name -> name.endsWith(".jar") || name.endsWith(".class"))
                    .filter(name -> !name.startsWith("org/ravine/") && !name.equals("module-info.class"))
                    .map(name -> name.replaceFirst("/[^/]*\\.class$", "").replace('/', '.'))
                    .toList());
        }
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
