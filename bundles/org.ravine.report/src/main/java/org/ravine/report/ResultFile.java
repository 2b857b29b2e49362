package org.ravine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.tables.Tables;

/** The forms in which a result is saved. docs/tables.md describes them. */
public enum ResultFile {
    CSV,
    XLSX,
    SOL;

    private static final int HEAD = 64;

    /** The form that a file's name ends in. */
    public static Optional<ResultFile> of(String fileName) {
        String name = fileName.toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(form -> name.endsWith("." + form.name()))
                .findFirst();
    }

    /**
     * The form of the file that a user has named as the output.
     *
     * @throws InputException if its name ends in none
     */
    public static ResultFile ofOutput(String fileName) {
        return of(fileName)
                .orElseThrow(() -> new InputException(
                        new SourcePosition(fileName, 0, 0), "the name of an output ends in .csv, .xlsx or .sol"));
    }

    /**
     * Refuses, before it is solved, a problem whose plan this form cannot hold.
     *
     * @throws InputException if it is too large
     */
    public void checkRoom(Problem problem) {
        if (this == XLSX && Math.max(problem.rows(), problem.columns()) > Tables.MAX_SHEET_ROWS) {
            throw new InputException("the model has " + Verdict.size(problem) + ", and a sheet of Excel holds "
                    + Tables.MAX_SHEET_ROWS + " rows; write a CSV file instead");
        }
    }

    /** Whether an existing file may hold a user's own table, rather than nothing or an earlier result. */
    public boolean mayHoldData(ModelFormat.Source file) throws IOException {
        String head;
        try (InputStream in = file.open()) {
            head = new String(in.readNBytes(HEAD), UTF_8).replace("\uFEFF", "");
        }
        return !head.isEmpty()
                && switch (this) {
                    case CSV -> !head.startsWith(String.join(",", FlatSheet.LEADING));
                    case XLSX -> !ResultSheets.areOwn(Tables.sheetNames(file));
                    case SOL -> false;
                };
    }

    /** Writes the result of a model that reached the engine, and leaves the stream open. */
    public void write(Outcome outcome, OutputStream out, Monitor monitor) throws IOException {
        Outcome.Solved solved = outcome.solved().orElseThrow();
        switch (this) {
            case CSV -> Tables.writeCsv(FlatSheet.of(ResultSheets.of(outcome, solved)), out);
            case XLSX -> Tables.writeXlsx(ResultSheets.of(outcome, solved), out);
            case SOL -> SolFile.write(outcome, solved, out, monitor);
        }
    }
}
