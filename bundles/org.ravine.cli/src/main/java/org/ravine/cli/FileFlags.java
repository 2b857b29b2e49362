package org.ravine.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.engine.io.AtomicFile;
import org.ravine.engine.io.FileFaults;
import org.ravine.report.History;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that take one model. */
final class FileFlags {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL [DATA...]",
            hideParamSyntax = true,
            description = "The model, and its data files.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page with tables and plots.")
    @Nullable
    Path report;

    private @Nullable History history;

    /** A monitor that also records what the report needs, if there is to be one. */
    Monitor record(Problem problem, Monitor monitor) {
        history = report == null ? null : new History(problem, monitor);
        return history == null ? monitor : history;
    }

    History history() {
        return Objects.requireNonNull(history, "nothing was recorded");
    }

    Path model() {
        return files.get(0);
    }

    List<Path> data() {
        return files.subList(1, files.size());
    }

    /** Refuses, before any time is spent, an output that cannot be written or that would replace an input. */
    void checkOutput(@Nullable Path output) {
        if (output == null) {
            return;
        }
        Path folder = output.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw FileFaults.of(output, "cannot be written: there is no such folder");
        } else if (Files.exists(output) && !Files.isRegularFile(output)) {
            throw FileFaults.of(output, "cannot be written: it is not a regular file");
        } else if (!Files.isWritable(folder) && !Files.isSymbolicLink(output)) {
            throw FileFaults.of(output, "cannot be written: permission is denied");
        }
        for (Path input : files) {
            try {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw FileFaults.of(output, "this is an input, and is never changed; name another file");
                }
            } catch (IOException e) {
                throw FileFaults.of(output, "cannot be written", e);
            }
        }
    }

    /** A slip of the order of arguments would otherwise replace a model by a page. */
    void checkReport() {
        if (report != null && !report.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw FileFaults.of(report, "the name of a report ends in .html");
        }
        checkOutput(report);
    }

    void writeReport(Supplier<String> page) {
        if (report != null) {
            AtomicFile.write(report, out -> out.write(page.get().getBytes(UTF_8)));
        }
    }
}
