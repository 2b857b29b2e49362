package org.ravine.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A jar with an OSGi manifest. */
record BundleJar(Path file, String name, String version, Set<String> imports, Set<String> exports) {
    /** The bundles among the jars of a folder. */
    static List<BundleJar> in(Path folder) throws IOException {
        List<BundleJar> bundles = new ArrayList<>();
        for (Path file : Folders.list(folder)) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                Attributes headers = Objects.requireNonNullElse(jar.getManifest(), new Manifest())
                        .getMainAttributes();
                String name = headers.getValue("Bundle-SymbolicName");
                if (name != null) {
                    bundles.add(new BundleJar(
                            file,
                            name.split(";", 2)[0].strip(),
                            headers.getValue("Bundle-Version"),
                            packages(headers, "Import-Package"),
                            packages(headers, "Export-Package")));
                }
            }
        }
        return bundles;
    }

    private static Set<String> packages(Attributes headers, String header) {
        String clauses = Objects.requireNonNullElse(headers.getValue(header), "");
        return Stream.of(clauses.replaceAll("\"[^\"]*\"", "").split("[,;]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty() && !part.contains("="))
                .collect(Collectors.toSet());
    }

    boolean isOwn() {
        return name.startsWith("org.ravine.");
    }

    /** The name under which Eclipse keeps it. */
    String fileName() {
        return name + "_" + version + ".jar";
    }

    void copyTo(Path folder) throws IOException {
        Files.copy(file, Files.createDirectories(folder).resolve(fileName()));
    }
}
