package org.ravine.language.parse;

import static org.ravine.model.document.Nodes.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ravine.api.Diagnostic;
import org.ravine.model.DataBlock;
import org.ravine.model.DataRecord;
import org.ravine.model.Expression;
import org.ravine.model.NumberLiteral;
import org.ravine.model.ParameterData;
import org.ravine.model.Reference;
import org.ravine.model.SetData;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Words;
import org.ravine.model.document.Nodes;

/** Parses one data block into records. What the items mean depends on the declaration, and is left to the expansion. */
final class DataParser {
    private final Tokens tokens;
    private final List<Finding> warnings;
    private final boolean isSet;
    private final List<DataRecord> records = new ArrayList<>();

    /** The record that is being read. */
    private DataRecord open = FACTORY.createDataRecord();

    private int[] offsets = new int[16];

    /** Whether the open record gathers entries that each spell out their whole key. */
    private boolean isGathering;

    /** Whether the open matrix has commas within its header or its rows, as AMPL allows. */
    private boolean hasCommas;

    /** Takes the keyword of the block, and goes on by the rules of the data section. */
    DataParser(Tokens tokens, List<Finding> warnings) {
        this.tokens = tokens;
        this.warnings = warnings;
        isSet = tokens.next().is("set");
        tokens.setData(true);
    }

    DataBlock block() {
        int start = tokens.peek().start();
        DataBlock block = tokens.placed(isSet ? setHead() : parameterHead(), start);
        begin(tokens.peek());
        while (!tokens.at(";")) {
            part();
        }
        close();
        records.forEach(block.getRecords()::add);
        return block;
    }

    private Reference name() {
        if (!tokens.peek().isItem() || !Words.isName(tokens.peek().text())) {
            throw tokens.expected(isSet ? "the name of a set" : "the name of a parameter");
        }
        Token name = tokens.next();
        return tokens.placed(Nodes.reference(name.text()), name.start());
    }

    private Token item() {
        if (!tokens.peek().isItem()) {
            throw tokens.expected("a number or a symbol");
        }
        return tokens.next();
    }

    private SetData setHead() {
        Reference target = name();
        if (tokens.take("[")) {
            do {
                Token item = item();
                target.getSubscripts().add(tokens.placed(literal(item.text()), item.start()));
            } while (tokens.take(","));
            tokens.expect("]");
        }
        SetData data = FACTORY.createSetData();
        data.setTarget(target);
        return data;
    }

    private static Expression literal(String item) {
        double value = Words.number(item);
        if (Double.isNaN(value)) {
            return Nodes.string(Words.unquoted(item));
        }
        NumberLiteral number = FACTORY.createNumberLiteral();
        number.setValue(value);
        return number;
    }

    private ParameterData parameterHead() {
        ParameterData data = FACTORY.createParameterData();
        if (!tokens.at(":") && !tokens.at("default")) {
            data.getTargets().add(name());
        }
        if (tokens.take("default")) {
            data.setFallback(item().text());
        }
        if (data.getTargets().isEmpty()) {
            data.setTabbing(true);
            tokens.expect(":");
            if (tokens.after(tokens.peek()).is(":")) {
                data.setSet(name());
                tokens.next();
            }
            do {
                data.getTargets().add(name());
                tokens.take(",");
            } while (!tokens.take(":="));
        }
        return data;
    }

    private void part() {
        Token token = tokens.peek();
        if (token.isItem()) {
            if (isGathering) {
                begin(token);
            } else if (tokens.startsLine() && startsBlock(token, tokens::after)) {
                throw new SyntaxError(tokens.justAfter(), Parser.MISSING_SEMICOLON);
            }
            if (isSet) {
                doubt(token);
            }
            add(tokens.next());
        } else if (token.is(",") || token.is(":=")) {
            tokens.next();
            separate();
        } else if (token.is(":") || isTransposition()) {
            matrix();
        } else if (token.is(isSet ? "(" : "[")) {
            slice();
        } else {
            throw tokens.atEnd() || token.kind() == Token.Kind.BAD
                    ? tokens.expected("';'")
                    : token.is("=")
                            ? tokens.expected("':='")
                            : tokens.error("'" + token.text() + "' cannot stand in data, which hold no expressions;"
                                    + " put a symbol with such a character in quotes");
        }
    }

    /** As in GLPK, a separator after a row ends a matrix, unless this one has shown that it has commas throughout. */
    private void separate() {
        if (!open.getColumns().isEmpty()) {
            hasCommas |= open.getItems().size() % (open.getColumns().size() + 1) != 0;
            if (!hasCommas) {
                begin(tokens.peek());
            }
        }
    }

    /** Such a line would otherwise be taken for more items, and the error would show far from its cause. */
    static boolean startsBlock(Token token, UnaryOperator<Token> after) {
        if (!token.is("param") && !token.is("set")) {
            return false;
        }
        Token name = after.apply(token);
        Token next = after.apply(name);
        boolean isHead = next.is(":=") || (token.is("param") && (next.is(":") || next.is("default")));
        return name.isItem() ? isHead : token.is("param") && name.is(":");
    }

    /** These are legal members, but are hardly ever meant as such. */
    private void doubt(Token member) {
        String text = member.text();
        if (text.contains("..")
                && text.matches("\\d+\\.\\.\\w+")
                && open.getItems().isEmpty()) {
            warn(member, text + " is one symbol here; a range is written in the model, as in set S := " + text + ";");
        } else if ((member.is("end") || member.is("solve"))
                && tokens.startsLine()
                && tokens.after(member).is(";")) {
            warn(member, "'" + text + "' is taken as a member; is a ';' missing before it?");
        }
    }

    private void warn(Token token, String message) {
        warnings.add(new Finding(null, Finding.at(Diagnostic.Severity.WARNING, tokens.span(token), message)));
    }

    private boolean isTransposition() {
        if (!tokens.at("(")) {
            return false;
        }
        Token word = tokens.after(tokens.peek());
        return word.is("tr") && tokens.after(word).is(")");
    }

    private void matrix() {
        boolean followsSlice =
                !isGathering && open.getItems().isEmpty() && open.getColumns().isEmpty();
        if (!followsSlice) {
            begin(tokens.peek());
        }
        if (tokens.take("(")) {
            tokens.next();
            tokens.next();
            open.setTransposed(true);
        }
        Token head = tokens.peek();
        tokens.take(":");
        do {
            if (tokens.at(";")) {
                throw new SyntaxError(tokens.span(head), "the heads of these columns must end in ':='");
            }
            open.getColumns().add(item().text());
            hasCommas |= tokens.take(",");
        } while (!tokens.take(":="));
    }

    /** A whole key with its value joins those before it in one record, since there may be millions. */
    private void slice() {
        Token bracket = tokens.next();
        List<Token> parts = new ArrayList<>();
        do {
            parts.add(tokens.at(Words.OPEN) ? tokens.next() : item());
        } while (tokens.take(","));
        tokens.expect(isSet ? ")" : "]");
        boolean isWhole = true;
        for (Token part : parts) {
            isWhole &= !part.is(Words.OPEN);
        }
        if (!isWhole || !(isSet || hasOneValue())) {
            begin(bracket);
            parts.forEach(part -> open.getSlice().add(part.text()));
            return;
        }
        if (!isGathering || open.getSlice().size() != parts.size()) {
            begin(bracket);
            open.getSlice().addAll(Collections.nCopies(parts.size(), Words.OPEN));
            isGathering = true;
        }
        parts.forEach(this::add);
        if (!isSet) {
            add(tokens.next());
        }
    }

    private boolean hasOneValue() {
        return tokens.peek().isItem() && !tokens.after(tokens.peek()).isItem();
    }

    private void add(Token item) {
        int count = open.getItems().size();
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        offsets[count] = item.start();
        open.getItems().add(item.text());
    }

    private void begin(Token first) {
        close();
        open = FACTORY.createDataRecord();
        open.setSpan(tokens.span(first));
        isGathering = false;
        hasCommas = false;
    }

    private void close() {
        if (!open.getItems().isEmpty()
                || !open.getSlice().isEmpty()
                || !open.getColumns().isEmpty()) {
            open.setOffsets(Arrays.copyOf(offsets, open.getItems().size()));
            records.add(open);
        }
    }
}
