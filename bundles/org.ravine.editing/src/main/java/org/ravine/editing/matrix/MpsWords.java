package org.ravine.editing.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ravine.editing.Kind;
import org.ravine.editing.LineIndex;

/** Cuts an MPS text into words. */
final class MpsWords {
    static final List<String> SECTIONS = List.of(
            "NAME",
            "OBJSENSE",
            "OBJNAME",
            "ROWS",
            "COLUMNS",
            "RHS",
            "RANGES",
            "BOUNDS",
            "QUADOBJ",
            "QMATRIX",
            "QSECTION",
            "ENDATA");

    private static final Pattern FREE = Pattern.compile("\\S+");

    /** A line of the fixed layout, padded to its full length, with a group for each field. */
    private static final Pattern FIXED = Pattern.compile(" (.{2}) (.{8})  (.{8})  (.{12})   (.{8})  (.{12}) *");

    private static final int FIXED_LENGTH = 61;

    private final String text;
    private final LineIndex lines;
    private final boolean isFixed;
    private final List<Word> words = new ArrayList<>();
    private String section = "";
    private String objective = "";

    /** Whether all lines so far fit the fixed layout, and whether one needs it for a name with a space. */
    private boolean fitsFixed = true;

    private boolean needsFixed;

    private MpsWords(String text, LineIndex lines, boolean isFixed) {
        this.text = text;
        this.lines = lines;
        this.isFixed = isFixed;
        for (int line = 0; line < lines.count(); line++) {
            line(line);
        }
    }

    static List<Word> of(String text, LineIndex lines) {
        MpsWords free = new MpsWords(text, lines, false);
        return free.fitsFixed && free.needsFixed ? new MpsWords(text, lines, true).words : free.words;
    }

    private void line(int line) {
        int start = lines.contentStart(line);
        String written = text.substring(start, lines.end(line));
        List<Word> fields = FREE.matcher(written)
                .results()
                .map(field -> new Word(Kind.STRING, field.group(), start + field.start()))
                .toList();
        if (fields.isEmpty()) {
            return;
        } else if (written.startsWith("*")) {
            words.add(new Word(Kind.COMMENT, written, start));
            return;
        }
        String first = fields.get(0).text().toUpperCase(Locale.ROOT);
        boolean isAtMargin = fields.get(0).start() == start;
        if (SECTIONS.contains(first)
                && (fields.size() == 1 || (isAtMargin && (fields.size() == 2 || first.equals("NAME"))))) {
            section = first;
            words.add(fields.get(0).as(Kind.SECTION));
            heading(fields.subList(1, fields.size()));
        } else if (SECTIONS.indexOf(section) < SECTIONS.indexOf("ROWS")) {
            heading(fields);
        } else {
            List<Word> fixed = fitsFixed ? fixedFields(written, start, fields.size()) : fields;
            data(isFixed ? fixed : fields);
        }
    }

    private void heading(List<Word> fields) {
        for (Word field : fields) {
            objective = section.equals("OBJNAME") ? field.text() : objective;
            words.add(section.equals("OBJSENSE") ? field.as(Kind.KEYWORD) : field);
        }
    }

    private List<Word> fixedFields(String written, int start, int freeCount) {
        Matcher line = FIXED.matcher(written + " ".repeat(Math.max(0, FIXED_LENGTH - written.length())));
        List<Word> fields = new ArrayList<>();
        fitsFixed =
                line.matches() && !(section.equals("COLUMNS") && line.group(3).isBlank());
        for (int group = 1; fitsFixed && group <= line.groupCount(); group++) {
            String field = line.group(group).strip();
            if (!field.isEmpty()) {
                fields.add(new Word(
                        Kind.STRING,
                        field,
                        start + line.start(group) + line.group(group).indexOf(field)));
            }
        }
        needsFixed |= fields.size() < freeCount;
        return fields;
    }

    private void data(List<Word> fields) {
        if (section.equals("ROWS")
                && objective.isEmpty()
                && fields.size() > 1
                && fields.get(0).text().equalsIgnoreCase("N")) {
            objective = fields.get(1).text();
        }
        boolean isMarker = fields.stream().anyMatch(field -> field.text().equalsIgnoreCase("'MARKER'"));
        for (int k = 0; k < fields.size(); k++) {
            Kind kind = isMarker ? Kind.STRING : kind(fields, k);
            words.add(fields.get(k)
                    .as(kind == Kind.CONSTRAINT && fields.get(k).text().equals(objective) ? Kind.OBJECTIVE : kind));
        }
    }

    /** A line of pairs that starts with a name has an odd number of fields, or a name where its first number is due. */
    private Kind kind(List<Word> fields, int index) {
        boolean hasOwner = fields.size() % 2 == 1 || Double.isNaN(fields.get(1).value());
        boolean isNamed = (index % 2 == 1) == hasOwner;
        return switch (section) {
            case "ROWS" -> index > 1 ? Kind.COMMENT : index == 0 ? Kind.KEYWORD : Kind.CONSTRAINT;
            case "COLUMNS" -> index == 0 && hasOwner ? Kind.VARIABLE : isNamed ? Kind.CONSTRAINT : Kind.NUMBER;
            case "RHS", "RANGES" -> index == 0 && hasOwner ? Kind.SET : isNamed ? Kind.CONSTRAINT : Kind.NUMBER;
            case "BOUNDS" -> boundKind(fields, index);
            case "ENDATA" -> Kind.COMMENT;
            default -> index == 0 || isNamed ? Kind.VARIABLE : Kind.NUMBER;
        };
    }

    private static Kind boundKind(List<Word> fields, int index) {
        boolean lacksSet = fields.size() == 2
                || (fields.size() == 3
                        && !Double.isNaN(fields.get(2).value())
                        && !fields.get(0).text().matches("(?i)FR|MI|PL|BV"));
        int column = lacksSet ? 1 : 2;
        return index == 0 ? Kind.KEYWORD : index < column ? Kind.SET : index == column ? Kind.VARIABLE : Kind.NUMBER;
    }
}
