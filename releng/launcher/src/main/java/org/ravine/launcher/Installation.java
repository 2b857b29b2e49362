package org.ravine.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.osgi.framework.BundleException;
import org.ravine.cli.ClassPathCommand;

/** An unpacked distribution, known by the launcher's jar in its folder {@code lib}. */
record Installation(Path launcher) {
    static Installation find() throws URISyntaxException {
        return new Installation(Path.of(Installation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    }

    Path home() {
        return launcher.resolveSibling("..").normalize();
    }

    /** The jars that every command runs on. */
    List<Path> jars() throws IOException {
        List<Path> jars = new ArrayList<>(Folders.list(home().resolve("lib"), ".jar"));
        jars.addAll(Folders.list(home().resolve("bundles"), ".jar"));
        return jars;
    }

    /** Runs a command, in a framework if it needs one, and returns its exit code. */
    int run(String[] arguments, BooleanSupplier interrupted) throws IOException, BundleException {
        Optional<ClassPathCommand> plain = System.getProperty("ravine.log") == null && isAsShipped()
                ? ClassPathCommand.of(List.of(arguments))
                : Optional.empty();
        if (plain.isPresent()) {
            VectorModule.load();
            return plain.get().run(interrupted);
        }
        try (Felix felix = new Felix(folders(arguments))) {
            return felix.commandLine().applyAsInt(arguments, interrupted);
        }
    }

    /** Whether the bundles are those of the class path. Only a framework copes with one that was added or removed. */
    private boolean isAsShipped() throws IOException {
        Path bundles = home().resolve("bundles");
        Set<Path> listed = new HashSet<>();
        try (JarFile jar = new JarFile(launcher.toFile())) {
            for (String entry : jar.getManifest()
                    .getMainAttributes()
                    .getValue(Attributes.Name.CLASS_PATH)
                    .split(" ", -1)) {
                Path file = launcher.resolveSibling(entry).normalize();
                // Maven also lists the libraries that a bundle holds inside itself.
                if (file.startsWith(bundles) && (entry.contains("/org.ravine.") || Files.exists(file))) {
                    listed.add(file);
                }
            }
        }
        return listed.equals(new HashSet<>(Folders.list(bundles, ".jar")));
    }

    /** The folder of all commands, and that of this command if it has bundles which no other needs. */
    private List<Path> folders(String[] arguments) {
        Path shared = home().resolve("bundles");
        String[] commands = home().resolve("commands").toFile().list();
        return arguments.length > 0 && commands != null && List.of(commands).contains(arguments[0])
                ? List.of(shared, home().resolve("commands").resolve(arguments[0]))
                : List.of(shared);
    }
}
