package org.ravine.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleException;

/**
 * Runs the commands of session.py in one framework, which the launcher's own class starts. A line of input has the
 * words of a command, between NUL characters. The arguments are the folder of bundles, and a pipe for the exit codes.
 */
public final class Session {
    private Session() {}

    public static void main(String[] arguments) throws IOException, BundleException {
        System.setOut(System.err);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try (Felix felix = new Felix(List.of(Path.of(arguments[0])));
                PrintStream codes = new PrintStream(new FileOutputStream(arguments[1]), true, UTF_8)) {
            ToIntBiFunction<String[], BooleanSupplier> commandLine = felix.commandLine();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                codes.println(commandLine.applyAsInt(line.split("\0", -1), () -> false));
            }
        }
        Runtime.getRuntime().halt(0);
    }
}
