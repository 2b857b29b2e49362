package org.ravine.tables;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** What the cells of a workbook hold: numbers, text, dates, and the results of formulas. */
final class XlsxCells {
    /** The library gives a formula's error as its text. */
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z][A-Z/0_]*[!?])|Err:\\d+");

    /** The parts of a number format that show no part of the value: literals, padding, colours and currencies. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*+\"?|[\\\\_*].|\\[(?![hms]++])[^]]*+]?");

    /** The last day of the year 9999. */
    private static final double LAST_DAY = 2_958_465;

    private static final double MILLIS_PER_DAY = 86_400_000;

    private final XlsxSurvey.Findings findings;
    private final Map<Integer, Format> formats = new HashMap<>();

    private enum Format {
        NUMBER,
        DATE,
        TIME,
        DURATION
    }

    XlsxCells(XlsxSurvey.Findings findings) {
        this.findings = findings;
    }

    Line line(Row row) {
        List<Raw> cells = new ArrayList<>(row.getCellCount());
        // The library counts from 0 the rows that do not state their number.
        int number = row.getRowNum();
        for (Cell cell : row) {
            cells.add(raw(cell));
            number = cell == null ? number : Math.max(number, cell.getAddress().getRow() + 1);
        }
        return new Line(number, cells);
    }

    private Raw raw(@Nullable Cell cell) {
        if (cell == null) {
            return Raw.EMPTY;
        }
        Object value = cell.getValue();
        boolean isFormula = cell.getType() == CellType.FORMULA;
        // Programs that calculate nothing leave a formula's result out, or put 0 there.
        if (isFormula
                && findings.isUncalculated()
                && (value == null || (value instanceof BigDecimal result && result.signum() == 0))) {
            return new Raw(
                    Raw.Kind.FAULT, "the formula has not been calculated; open the workbook, recalculate and save it");
        } else if (value instanceof BigDecimal) {
            return number(cell);
        } else if (value instanceof Boolean) {
            return new Raw(Raw.Kind.QUOTED, value.toString().toUpperCase(Locale.ROOT));
        }
        String text = Texts.trim(XlsxText.unescape(cell.getText()).replace("\r\n", "\n"));
        if (cell.getType() == CellType.ERROR
                || (isFormula && ERROR.matcher(text).matches())) {
            return new Raw(Raw.Kind.FAULT, "the cell holds the error " + Texts.shown(text));
        }
        return new Raw(findings.isOwn() ? Raw.Kind.QUOTED : Raw.Kind.BARE, text);
    }

    private Raw number(Cell cell) {
        double value = Double.parseDouble(cell.getRawValue());
        Format format = cell.getDataFormatId() == null
                ? Format.NUMBER
                : formats.computeIfAbsent(cell.getDataFormatId(), id -> format(id, cell.getDataFormatString()));
        if (!Double.isFinite(value)) {
            return new Raw(Raw.Kind.FAULT, Texts.shown(cell.getRawValue()) + " is too large for a number");
        } else if (format == Format.NUMBER || value < 0 || value >= LAST_DAY + 1) {
            return new Raw(Raw.Kind.NUMBER, cell.getRawValue());
        } else if (format == Format.DURATION) {
            return new Raw(
                    Raw.Kind.DATE,
                    Duration.ofMillis(Math.round(value * MILLIS_PER_DAY)).toString());
        }
        LocalDateTime moment = cell.asDate();
        DateTimeFormatter iso = moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? DateTimeFormatter.ISO_LOCAL_DATE
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME;
        return new Raw(
                Raw.Kind.DATE,
                moment.format(format == Format.TIME && value < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : iso));
    }

    /** A date is a number whose format shows it as one. */
    private static Format format(int id, @Nullable String code) {
        if (code == null) {
            // The formats of East Asian dates have numbers, and no code in the file.
            return (27 <= id && id <= 36) || (50 <= id && id <= 58) ? Format.DATE : Format.NUMBER;
        }
        String shown = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (shown.contains("[")) {
            return Format.DURATION;
        } else if (shown.contains("y") || shown.contains("d")) {
            return Format.DATE;
        } else if (shown.contains("h") || shown.contains("s")) {
            return Format.TIME;
        }
        return shown.contains("m") ? Format.DATE : Format.NUMBER;
    }
}
