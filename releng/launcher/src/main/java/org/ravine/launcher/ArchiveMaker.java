package org.ravine.launcher;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The background process that makes a {@link ClassArchive}. One works in a folder at a time, and others give up. */
public final class ArchiveMaker {
    private static final String PREFIX = "classes-";
    private static final String SCRATCH = ".making";
    private static final long PATIENCE_MINUTES = 10;

    private ArchiveMaker() {}

    /** The argument is the file to make. */
    public static void main(String[] arguments) throws IOException, InterruptedException, URISyntaxException {
        ClassArchive archive = new ClassArchive(Installation.find(), Path.of(arguments[0]));
        try (FileChannel channel = FileChannel.open(archive.folder().resolve(PREFIX + "lock"), CREATE, WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock != null && !archive.isCurrent()) {
                tidy(archive);
                Path scratch = Files.createDirectory(archive.folder()
                        .resolve(PREFIX + ProcessHandle.current().pid() + SCRATCH));
                try {
                    make(archive, scratch);
                } finally {
                    Folders.delete(scratch.toFile());
                }
            }
        }
    }

    /** The archive gets its name only when it is whole and on the disk. */
    private static void make(ClassArchive archive, Path scratch) throws IOException, InterruptedException {
        String fingerprint = archive.fingerprint();
        // On a full disk, this fails before any time is spent.
        Path stamp = Files.writeString(scratch.resolve("stamp"), fingerprint);
        Path made = scratch.resolve("classes.jsa");
        Installation installation = archive.installation();
        Process java = ClassArchive.startJava(
                scratch,
                "@" + installation.home().resolve("lib/jvm.options"),
                "-XX:ArchiveClassesAtExit=" + made.getFileName(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                "-D" + Rehearsal.PROPERTY + "=true",
                "-jar",
                installation.launcher().toString());
        if (java.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)
                && java.exitValue() == 0
                && made.toFile().setWritable(true)) {
            try (FileChannel channel = FileChannel.open(made, WRITE)) {
                channel.force(true);
            }
            Files.move(made, archive.file(), ATOMIC_MOVE);
        } else {
            java.destroyForcibly().waitFor();
        }
        Files.writeString(stamp, archive.stampText(fingerprint));
        Files.move(stamp, archive.stamp(), ATOMIC_MOVE);
    }

    /**
     * Removes what a killed maker has left, the archives whose installation or Java is gone, and the earlier ones of
     * this pair. On Windows this fails while the old archive is in use, and a later command tries again.
     */
    private static void tidy(ClassArchive archive) throws IOException {
        Files.deleteIfExists(archive.file());
        List<String> own = archive.fingerprint().lines().limit(2).toList();
        for (Path file : Folders.list(archive.folder(), "")) {
            String name = file.getFileName().toString();
            if (name.startsWith(PREFIX) && name.endsWith(SCRATCH)) {
                Folders.delete(file.toFile());
            } else if (name.startsWith(PREFIX) && name.endsWith(".jsa" + ClassArchive.STAMP)) {
                List<String> places =
                        Files.readString(file).lines().skip(1).limit(2).toList();
                if (places.equals(own) || places.stream().anyMatch(place -> Files.notExists(Path.of(place)))) {
                    Files.deleteIfExists(file.resolveSibling(name.replace(ClassArchive.STAMP, "")));
                    Files.delete(file);
                }
            }
        }
    }
}
