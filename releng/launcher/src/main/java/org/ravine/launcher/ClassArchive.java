package org.ravine.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/**
 * The JVM's archive of parsed classes for one installation and one Java, which the script names and passes on. The JVM
 * passes over an archive that does not fit its jars. The stamp beside it tells the launcher when to make a new one.
 */
record ClassArchive(Installation installation, Path file) {
    static final String STAMP = ".stamp";

    /** Leaves the work to another process, so that no command waits for it or fails by it. */
    static void renewIfStale(Installation installation) {
        String name = System.getProperty("ravine.archive");
        if (name == null) {
            return;
        }
        try {
            ClassArchive archive = new ClassArchive(installation, Path.of(name).toAbsolutePath());
            if (!archive.isCurrent() && Files.isWritable(Files.createDirectories(archive.folder()))) {
                String jar = installation.launcher().toString();
                startJava(
                        archive.folder(), "-Xmx32m", "-cp", jar, ArchiveMaker.class.getName(), archive.file.toString());
            }
        } catch (IOException | InvalidPathException expected) {
            // Without a place for the archive, each start is only slower.
        }
    }

    Path folder() {
        return file.resolveSibling(".").normalize();
    }

    Path stamp() {
        return file.resolveSibling(file.getFileName() + STAMP);
    }

    boolean isCurrent() throws IOException {
        return Files.exists(stamp()) && Files.readString(stamp()).equals(stampText(fingerprint()));
    }

    /**
     * The scripts compare the first line with the archive's size, because Java 17 crashes on one that is cut short. A
     * size of 0 says that this Java could not make it, so that not every command tries again.
     */
    String stampText(String fingerprint) {
        return file.toFile().length() + " bytes\n" + fingerprint;
    }

    /** A line for the installation, one for Java's home, one for its build, and one for each jar. */
    String fingerprint() throws IOException {
        StringBuilder text = new StringBuilder(installation.home() + "\n" + System.getProperty("java.home") + "\n"
                + System.getProperty("java.vm.version") + "\n");
        for (Path jar : installation.jars()) {
            BasicFileAttributes facts = Files.readAttributes(jar, BasicFileAttributes.class);
            text.append(jar.getFileName() + " " + facts.size() + " "
                    + facts.lastModifiedTime().toMillis() + "\n");
        }
        return text.toString();
    }

    /** Starts a quiet JVM of low priority. It gets none of the user's options, which may name an agent or a port. */
    static Process startJava(Path directory, String... arguments) throws IOException {
        List<String> words = new ArrayList<>();
        Path nice = Path.of("/usr/bin/nice");
        if (Files.isExecutable(nice)) {
            words.add(nice.toString());
        }
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }
}
