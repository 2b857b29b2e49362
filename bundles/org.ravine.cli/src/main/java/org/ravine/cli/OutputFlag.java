package org.ravine.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.engine.io.AtomicFile;
import org.ravine.engine.io.FileFaults;
import org.ravine.report.Outcome;
import org.ravine.report.ResultFile;
import picocli.CommandLine.Option;

/** The flag that saves a result. */
final class OutputFlag {
    @Option(names = "--output", paramLabel = "FILE", description = "Also write the result as .csv, .xlsx or .sol.")
    @Nullable
    Path file;

    private record Existing(Path path) implements ModelFormat.Source {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }

    /** The tables that a model reads are not on the command line, so no table but an earlier result is replaced. */
    void check(FileFlags files) {
        if (file == null) {
            return;
        }
        ResultFile form = ResultFile.ofOutput(file.toString());
        files.checkOutput(file);
        try {
            if (Files.exists(file) && form.mayHoldData(new Existing(file))) {
                throw FileFaults.of(
                        file,
                        "this holds more than an earlier result, and may be an input; remove it or name another file");
            }
        } catch (IOException e) {
            throw FileFaults.of(file, "cannot be written", e);
        }
    }

    void checkRoom(Problem problem) {
        if (file != null) {
            ResultFile.ofOutput(file.toString()).checkRoom(problem);
        }
    }

    /** Checks once more, because the model may have written a table of this name. */
    void write(Outcome outcome, FileFlags files, Monitor monitor) {
        if (file != null) {
            check(files);
            ResultFile form = ResultFile.ofOutput(file.toString());
            AtomicFile.write(file, out -> form.write(outcome, out, monitor));
        }
    }
}
