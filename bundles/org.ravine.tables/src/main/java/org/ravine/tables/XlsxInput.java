package org.ravine.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.formats.text.Bytes;

/** Reads the sheet of a workbook that is named, or else the one that has the wanted fields. */
final class XlsxInput {
    static final int MAX_BYTES = 128 << 20;

    private final Origin file;
    private final List<Sheet> sheets;
    private final XlsxCells cells;
    private final Monitor monitor;

    private interface Task<T> {
        T run(XlsxInput input) throws IOException;
    }

    private record Candidate(Sheet sheet, Header header) {}

    private XlsxInput(Origin file, List<Sheet> sheets, XlsxCells cells, Monitor monitor) {
        this.file = file;
        this.sheets = sheets;
        this.cells = cells;
        this.monitor = monitor;
    }

    static List<String> sheetNames(ModelFormat.Source source) throws IOException {
        return open(source, Monitor.NONE, input -> names(input.sheets.stream()));
    }

    static List<Row> read(ModelFormat.Source source, Query query, Monitor monitor) throws IOException {
        return open(source, monitor, input -> input.rows(query));
    }

    private static <T> T open(ModelFormat.Source source, Monitor monitor, Task<T> task) throws IOException {
        Origin file = new Origin(source.name());
        byte[] bytes = Bytes.read(source, MAX_BYTES, monitor);
        try {
            XlsxSurvey.Findings findings = XlsxSurvey.of(bytes, file, monitor);
            ReadingOptions options = new ReadingOptions(findings.hasStyles(), true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                return task.run(new XlsxInput(file, workbook.getSheets().toList(), new XlsxCells(findings), monitor));
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The bytes are in memory, so nothing is to blame but the content, and the libraries fail in many ways.
            String cause = "Unknown cell type : d".equals(e.getMessage())
                    ? "has dates in the strict form, which is not read; open it in a spreadsheet and save it"
                    : "is damaged, cut short or of an unknown kind; save it again";
            InputException fault = file.fault(0, "the workbook " + cause + " as xlsx, or as CSV");
            fault.initCause(e);
            throw fault;
        }
    }

    private static List<String> names(Stream<Sheet> sheets) {
        return sheets.map(XlsxInput::name).toList();
    }

    private static String name(Sheet sheet) {
        return XlsxText.unescape(sheet.getName());
    }

    private List<Row> rows(Query query) throws IOException {
        Candidate chosen =
                query.sheet().isPresent() ? candidate(named(query.sheet().get()), query) : search(query);
        Origin origin = new Origin(file.file(), Optional.of(name(chosen.sheet)));
        Records records = new Records(origin, chosen.header, query.fields(), new Decimals(query, false), monitor);
        try (Stream<Line> lines = lines(chosen.sheet)) {
            lines.filter(line -> line.number() > chosen.header.line().number()).forEach(records::add);
        }
        return records.rows(true);
    }

    private Stream<Line> lines(Sheet sheet) throws IOException {
        return sheet.openStream().map(this::line).filter(line -> line.width() > 0);
    }

    private Line line(org.dhatim.fastexcel.reader.Row row) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
        return cells.line(row);
    }

    private Candidate candidate(Sheet sheet, Query query) throws IOException {
        try (Stream<Line> lines = lines(sheet)) {
            return new Candidate(sheet, Header.find(lines.iterator(), query.fields()));
        }
    }

    /** A name that had to be made legal for writing still finds its sheet. */
    private Sheet named(String name) {
        for (String wanted :
                List.of(Texts.trim(name), SheetNames.legal(List.of(name)).get(0))) {
            for (Sheet sheet : sheets) {
                if (Texts.trim(name(sheet)).equalsIgnoreCase(wanted)) {
                    return sheet;
                }
            }
        }
        throw file.fault(
                0,
                "there is no sheet " + Texts.shown(name) + "; the sheets are " + Texts.listed(names(sheets.stream())));
    }

    private Candidate search(Query query) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                candidates.add(candidate(sheet, query));
            }
        }
        List<String> complete = names(candidates.stream()
                .filter(candidate -> candidate.header.isComplete())
                .map(Candidate::sheet));
        if (complete.size() > 1) {
            throw file.fault(0, "the sheets " + Texts.listed(complete) + " each have the fields; name the one to read");
        }
        return candidates.stream()
                .min(Comparator.comparing(Candidate::header, Header.BEST_FIRST))
                .orElseThrow(() -> file.fault(0, "the workbook has no visible sheet; name the one to read"));
    }
}
