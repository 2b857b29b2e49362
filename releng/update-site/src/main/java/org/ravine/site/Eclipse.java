package org.ravine.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An Eclipse put together from loose jars, which can run p2's tools with no display and no network. */
final class Eclipse {
    /** The bundles that must be started, with their start levels. */
    static final Map<String, Integer> STARTED = Map.of(
            "org.eclipse.equinox.simpleconfigurator", 1,
            "org.apache.felix.scr", 2,
            "org.eclipse.equinox.common", 2,
            "org.eclipse.equinox.event", 2,
            "org.apache.aries.spifly.dynamic.bundle", 2,
            "org.eclipse.core.runtime", 4);

    private static final Pattern BATIK_PART = Pattern.compile("(batik-|xmlgraphics-commons|xml-apis-ext).*");

    private final Path home;
    private final List<BundleJar> bundles;

    /** Puts the jars of releng/eclipse-platform together in an empty folder. */
    Eclipse(Path checkout, Path home) throws IOException {
        this.home = home;
        Path jars = checkout.resolve("releng/eclipse-platform/target/bundles");
        for (BundleJar bundle : BundleJar.in(jars)) {
            if (!isPartOfBatik(bundle.file())) {
                bundle.copyTo(home.resolve("plugins"));
            }
        }
        mergeBatik(Folders.list(jars).stream().filter(Eclipse::isPartOfBatik).toList());
        bundles = BundleJar.in(home.resolve("plugins"));
        configure();
    }

    List<BundleJar> bundles() {
        return bundles;
    }

    Path home() {
        return home;
    }

    /** A folder as p2 wants it named. */
    static String address(Path folder) {
        // p2 escapes what it is given, so a space must still be a space.
        return "file:" + folder.toFile().toURI().getPath();
    }

    /** Runs one of p2's applications. */
    void p2(String application, Object... arguments) throws IOException, InterruptedException {
        Path log = home.resolve(application + ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Declipse.p2.data.area=" + address(home.resolve("p2")),
                "-jar",
                home.resolve("plugins")
                        .resolve(jar("org.eclipse.equinox.launcher"))
                        .toString(),
                "-nosplash",
                "-consoleLog",
                "-data",
                "@none",
                "-application",
                "org.eclipse.equinox.p2." + application));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(application + " failed:\n" + Files.readString(log, StandardCharsets.ISO_8859_1));
        }
    }

    /** Makes a repository of the folders plugins and features under a source. */
    void publish(Path source, Path repository, String name) throws IOException, InterruptedException {
        p2(
                "publisher.FeaturesAndBundlesPublisher",
                "-source",
                source,
                "-metadataRepository",
                address(repository),
                "-metadataRepositoryName",
                name,
                "-artifactRepository",
                address(repository),
                "-artifactRepositoryName",
                name,
                "-publishArtifacts");
    }

    private String jar(String name) {
        return bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .findFirst()
                .orElseThrow()
                .fileName();
    }

    private void configure() throws IOException {
        String configurator = "org.eclipse.equinox.simpleconfigurator";
        Path folder = Files.createDirectories(home.resolve("configuration").resolve(configurator));
        List<String> lines = new ArrayList<>(List.of("#version=1"));
        for (BundleJar bundle : bundles) {
            lines.add(bundle.name() + "," + bundle.version() + ",plugins/" + bundle.fileName() + ","
                    + STARTED.getOrDefault(bundle.name(), 4) + "," + STARTED.containsKey(bundle.name()));
        }
        Files.write(folder.resolve("bundles.info"), lines);
        Files.write(
                folder.resolveSibling("config.ini"),
                List.of(
                        "osgi.framework=file:plugins/" + jar("org.eclipse.osgi"),
                        "osgi.bundles=reference:file:" + jar(configurator) + "@1:start",
                        "osgi.bundles.defaultStartLevel=4",
                        configurator + ".configUrl=file:" + configurator + "/bundles.info"));
    }

    private static boolean isPartOfBatik(Path jar) {
        return BATIK_PART.matcher(jar.getFileName().toString()).matches();
    }

    /** The workbench's themes need Batik as a bundle, and it is published only as plain jars. */
    private void mergeBatik(List<Path> parts) throws IOException {
        String version = parts.get(0).getFileName().toString().replaceAll(".*-|\\.jar", "") + ".0";
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path part : parts) {
            try (ZipFile zip = new ZipFile(part.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (!entry.isDirectory() && entry.getName().startsWith("org/")) {
                        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
        String exports = entries.keySet().stream()
                .filter(name -> name.matches("org/(apache/batik|w3c)/css/.*\\.class"))
                .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                .distinct()
                .map(name -> name + ";version=" + (name.startsWith("org.w3c") ? "1.3.0" : version))
                .collect(Collectors.joining(","));
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.apache.batik.css");
        headers.putValue("Bundle-Version", version);
        headers.putValue("Export-Package", exports);
        headers.putValue("DynamicImport-Package", "org.w3c.dom,org.w3c.dom.*,org.xml.sax,javax.*");
        Path file = home.resolve("plugins/org.apache.batik.css_" + version + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }
}
