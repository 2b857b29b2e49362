package org.ravine.editing.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ravine.editing.Kind;
import org.ravine.editing.LineIndex;

/** Cuts an LP text into words. */
final class LpWords {
    private static final Pattern HEADER = Pattern.compile(
            "(?i)(?:m(?:in|ax)(?:imi[sz]e|imum)?|subject +to|such +that|s\\.t\\.|st\\.?|bounds?|general constraints?"
                    + "|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?|semi(?:s|[- ]continuous)?|sos[12]?"
                    + "|lazy constraints|user cuts|end)(?![^\\s\\\\])(?!\\s*(?:[:<>=*^]|free\\b))");

    /** The groups are a comment, a number, an operator and a name, in which brackets may hold anything. */
    private static final Pattern WORD = Pattern.compile("(?s)(\\\\.*)|((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
            + "|([<>=]{1,2}|[-+:*^/\\[\\]])|((?:[^-+\\s<>=:*^\\[\\]\\\\]++|\\[[^\\s\\]]*+\\]?){1,50}+)");

    private final String text;
    private final List<Word> words = new ArrayList<>();
    private final Set<String> variables = new HashSet<>();
    private int margin = -1;
    private boolean isInObjective;

    private LpWords(String text) {
        this.text = text;
    }

    static List<Word> of(String text, LineIndex lines) {
        LpWords cutter = new LpWords(text);
        for (int line = 0; line < lines.count(); line++) {
            cutter.line(lines.contentStart(line), lines.end(line));
        }
        return cutter.words;
    }

    private void line(int start, int end) {
        Matcher word = WORD.matcher(text).region(start, end);
        if (!word.find()) {
            return;
        }
        Matcher header = HEADER.matcher(text).region(word.start(), end);
        int indent = word.start() - start;
        if (header.lookingAt()
                && (margin < 0 || indent <= margin || (header.end() == end && !variables.contains(header.group())))) {
            margin = margin < 0 ? indent : margin;
            isInObjective = header.group().regionMatches(true, 0, "m", 0, 1);
            words.add(new Word(Kind.SECTION, header.group(), header.start()));
            word.region(header.end(), end);
        } else {
            word.region(start, end);
        }
        while (word.find()) {
            words.add(new Word(kind(word, end), word.group(), word.start()));
        }
    }

    private Kind kind(Matcher word, int lineEnd) {
        int next = word.end();
        while (next < lineEnd && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        String written = word.group();
        if (word.start(1) >= 0 || word.start(3) >= 0) {
            return word.start(1) >= 0 ? Kind.COMMENT : Kind.OPERATOR;
        } else if (text.startsWith(":", next)) {
            return isInObjective ? Kind.OBJECTIVE : Kind.CONSTRAINT;
        } else if (word.start(2) >= 0 || written.equalsIgnoreCase("inf") || written.equalsIgnoreCase("infinity")) {
            return Kind.NUMBER;
        } else if (written.equalsIgnoreCase("free")
                && !words.isEmpty()
                && words.get(words.size() - 1).kind() == Kind.VARIABLE) {
            return Kind.KEYWORD;
        }
        variables.add(written);
        return Kind.VARIABLE;
    }
}
