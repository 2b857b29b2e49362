package org.ravine.deploy.folder;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds which jars of a folder have changed. A change counts once two scans agree, so a copy under way is left alone.
 */
final class FolderScanner {
    private final Path folder;
    private Map<Path, Stamp> reported = Map.of();
    private Map<Path, Stamp> lastSeen = Map.of();

    /** The jars that are new or replaced, and those that are gone. */
    record Changes(List<Path> arrived, List<Path> gone) {
        boolean isEmpty() {
            return arrived.isEmpty() && gone.isEmpty();
        }
    }

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    FolderScanner(Path folder) {
        this.folder = folder;
    }

    /** Everything that is there now. */
    Changes first() throws IOException {
        lastSeen = list();
        reported = new TreeMap<>(lastSeen);
        return new Changes(List.copyOf(lastSeen.keySet()), List.of());
    }

    Changes next() throws IOException {
        Map<Path, Stamp> seen = list();
        List<Path> gone = reported.keySet().stream()
                .filter(jar -> !seen.containsKey(jar) && !lastSeen.containsKey(jar))
                .toList();
        gone.forEach(reported::remove);
        List<Path> arrived = new ArrayList<>();
        seen.forEach((jar, stamp) -> {
            if (stamp.equals(lastSeen.get(jar)) && !stamp.equals(reported.put(jar, stamp))) {
                arrived.add(jar);
            }
        });
        lastSeen = seen;
        return new Changes(arrived, gone);
    }

    private Map<Path, Stamp> list() throws IOException {
        Map<Path, Stamp> jars = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*.[jJ][aA][rR]")) {
            for (Path jar : files) {
                try {
                    BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                    jars.put(jar, new Stamp(file.size(), file.lastModifiedTime(), file.fileKey()));
                } catch (NoSuchFileException justRemoved) {
                    jars.remove(jar);
                }
            }
        }
        return jars;
    }
}
