package org.ravine.editing.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;
import org.ravine.language.parse.Lexeme;
import org.ravine.language.parse.Sentence;

/**
 * Rewrites the white space between tokens and comments. Line breaks stay, and each statement outside a loop gets a line
 * of its own. Data blocks keep their insides, which are mostly aligned by hand, and comments after code their columns.
 */
public final class Formatter {
    private static final int INDENT = 4;
    private static final int TAB = 8;

    private final Script script;
    private final String ending;
    private final int top;
    private final List<Edit> edits = new ArrayList<>();

    /** For each open bracket, the indentation of its line. */
    private final Deque<Integer> brackets = new ArrayDeque<>();

    private int done;
    private int nextComment;
    private int column;
    private int lineIndent;

    private Formatter(Script script) {
        this.script = script;
        ending = script.lines().ending();
        top = script.lines().contentStart(0);
        done = top;
    }

    /** Takes a script without syntax errors. */
    public static List<Edit> of(Script script) {
        Formatter formatter = new Formatter(script);
        script.sentences().forEach(formatter::sentence);
        int end = script.text().length();
        formatter.comments(end, 0);
        formatter.gap(end, formatter.done == formatter.top ? "" : formatter.ending);
        return List.copyOf(formatter.edits);
    }

    private void sentence(Sentence sentence) {
        Lexeme first = sentence.word(0);
        int base = INDENT * sentence.depth();
        boolean followsComment = comments(first.start(), first.is("}") ? base + INDENT : base);
        boolean isOwnLine = sentence.depth() == 0 && !first.is("}") && !first.is(";") && !followsComment;
        boolean isTable = sentence.isDataBlock()
                && script.lines().line(sentence.end()) > script.lines().line(first.start());
        int indent = isTable && script.opensLine(first.start()) ? oldColumn(first.start()) : base;
        write(first, Math.max(breaks(first), isOwnLine ? 1 : 0), indent, first.is(";") ? 0 : 1);
        brackets.clear();
        if (sentence.isDataBlock() || first.is("option")) {
            pass(sentence.end());
            nextComment = script.commentBefore(done) + 1;
            return;
        }
        for (int k = 1; k < sentence.words().size(); k++) {
            word(sentence, k, base);
        }
    }

    private void word(Sentence sentence, int index, int base) {
        Lexeme word = sentence.word(index);
        int indent = (brackets.isEmpty() ? base : brackets.getFirst()) + INDENT;
        boolean isSpaced = comments(word.start(), indent) || Spacing.before(sentence, index);
        boolean opensBody = word.is("{") && index == sentence.words().size() - 1;
        write(word, breaks(word), word.nesting() < 0 || opensBody ? indent - INDENT : indent, isSpaced ? 1 : 0);
        if (word.nesting() > 0) {
            brackets.push(lineIndent);
        } else if (word.nesting() < 0) {
            brackets.poll();
        }
    }

    /** Writes the comments before an offset, and says whether there were any. */
    private boolean comments(int until, int indent) {
        int first = nextComment;
        while (nextComment <= script.commentBefore(until)) {
            Lexeme comment = script.comments().get(nextComment++);
            int rest = script.lines().end(script.lines().line(comment.end()));
            boolean endsLine = script.text().substring(comment.end(), rest).isBlank();
            boolean wasAligned = oldColumn(comment.start()) - oldColumn(done) > 2;
            int spaces = Math.max(2, wasAligned ? oldColumn(comment.start()) - column : 0);
            write(comment, breaks(comment), indent, endsLine ? spaces : 1);
        }
        return nextComment > first;
    }

    /** The line breaks before a lexeme, of which two make the one empty line that is kept. */
    private int breaks(Lexeme next) {
        return Math.min(2, script.lines().line(next.start()) - script.lines().line(done));
    }

    private void write(Lexeme word, int breaks, int indent, int spaces) {
        if (done == top || breaks > 0) {
            gap(word.start(), ending.repeat(done == top ? 0 : breaks) + " ".repeat(indent));
            lineIndent = indent;
            column = indent;
        } else {
            gap(word.start(), " ".repeat(spaces));
            column += spaces;
        }
        pass(word.end());
    }

    private void gap(int until, String wanted) {
        if (until - done != wanted.length() || !script.text().startsWith(wanted, done)) {
            edits.add(new Edit(new Place(script.file(), done, until), wanted));
        }
        done = until;
    }

    private void pass(int until) {
        column = advanced(column, done, until);
        done = until;
    }

    private int oldColumn(int offset) {
        return advanced(0, script.lines().contentStart(script.lines().line(offset)), offset);
    }

    private int advanced(int start, int from, int to) {
        int reached = start;
        for (int at = from; at < to; at++) {
            reached = switch (script.text().charAt(at)) {
                case '\n', '\r' -> 0;
                case '\t' -> reached + TAB - reached % TAB;
                default -> reached + 1;
            };
        }
        return reached;
    }
}
