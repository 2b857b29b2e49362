package org.ravine.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.version.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The packages that Ravine's bundles export without x-friends. bnd's Maven plugin cannot do this job: it takes the
 * older jar only from a Maven repository, and lets a package vanish.
 *
 * @param homes the bundle of each package
 * @param major the first number of the bundles' version
 */
record PublicPackages(Map<String, Path> homes, int major) {
    /** Those of all the jars below a folder. */
    static PublicPackages in(Path folder) throws IOException {
        Map<String, Path> homes = new TreeMap<>();
        int major = 0;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path jar : files.filter(PublicPackages::isOwn).toList()) {
                Domain manifest = Domain.domain(jar.toFile());
                manifest.getExportPackage().forEach((name, clause) -> {
                    if (!clause.containsKey("x-friends:")) {
                        homes.put(name, jar);
                    }
                });
                major = Math.max(
                        major, Version.parseVersion(manifest.getBundleVersion()).getMajor());
            }
        }
        if (homes.isEmpty()) {
            throw new IOException(folder + " has no bundle of Ravine with a public package");
        }
        return new PublicPackages(homes, major);
    }

    private static boolean isOwn(Path file) {
        return file.getFileName().toString().matches("org\\.ravine\\..*\\.jar");
    }

    /** A text for each package that has changed by more than the versions say. */
    List<String> faultsSince(PublicPackages release) throws Exception {
        List<String> faults = new ArrayList<>();
        for (Map.Entry<String, Path> before : release.homes.entrySet()) {
            String name = before.getKey();
            Path home = homes.get(name);
            if (home != null) {
                fault(name, home, before.getValue(), major > release.major).ifPresent(faults::add);
            } else if (major <= release.major) {
                faults.add(name + " is no longer public, which needs Ravine " + (release.major + 1) + ".0.0");
            }
        }
        return faults;
    }

    private static Optional<String> fault(String name, Path now, Path before, boolean mayBreak) throws Exception {
        try (Processor reporter = new Processor();
                Jar newer = new Jar(now.toFile());
                Jar older = new Jar(before.toFile())) {
            Baseline.Info info = new Baseline(reporter, new DiffPluginImpl())
                    .baseline(newer, older, new Instructions(name)).stream()
                            .filter(found -> found.packageName.equals(name))
                            .findFirst()
                            .orElseThrow();
            boolean breaks = info.packageDiff.getDelta() == Delta.MAJOR && !mayBreak;
            if (!info.mismatch && !breaks) {
                return Optional.empty();
            }
            StringBuilder text = new StringBuilder(name + " " + info.newerVersion
                    + (breaks
                            ? " breaks its users, which only a major release of Ravine may do:"
                            : " must be " + info.suggestedVersion + ":"));
            describe(info.packageDiff, "\n  ", text);
            return Optional.of(text.toString());
        }
    }

    private static void describe(Diff parent, String indent, StringBuilder text) {
        for (Diff diff : parent.getChildren()) {
            if (diff.getDelta() != Delta.UNCHANGED && diff.getDelta() != Delta.IGNORED) {
                String change = diff.getDelta() + " " + diff.getType();
                text.append(indent).append(change.toLowerCase(Locale.ROOT)).append(' ');
                text.append(diff.getName());
                if (diff.getDelta() != Delta.ADDED && diff.getDelta() != Delta.REMOVED) {
                    describe(diff, indent + "  ", text);
                }
            }
        }
    }
}
