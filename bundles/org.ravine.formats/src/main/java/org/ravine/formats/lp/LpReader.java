package org.ravine.formats.lp;

import java.io.IOException;
import java.util.Arrays;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.Values;
import org.ravine.formats.lp.Token.Kind;
import org.ravine.formats.matrix.Declarations;
import org.ravine.formats.matrix.PairTable;

/** One reading of a file: takes the objective, and then follows the sections, which may come in any order. */
final class LpReader {
    private final Tokens tokens;
    private final Variables variables;
    private final Sum sum;
    private final Rows rows;
    private final PairTable quadratic = new PairTable();
    private Sense sense = Sense.MINIMIZE;
    private String objectiveName = "obj";
    private double[] cost = new double[0];
    private double offset;

    LpReader(Tokens tokens) {
        this.tokens = tokens;
        variables = new Variables(tokens);
        sum = new Sum(tokens, variables);
        rows = new Rows(tokens, sum);
    }

    Problem read() throws IOException {
        readObjective();
        Token header = tokens.peek();
        Keyword section = tokens.takeKeyword();
        while (section != null && section != Keyword.END) {
            readSection(section, header);
            header = tokens.peek();
            section = tokens.takeKeyword();
        }
        checkEnd(section == Keyword.END);
        Problem.Builder problem = rows.startProblem(variables.size(), objectiveName)
                .name(tokens.lexer.title())
                .objectiveName(objectiveName)
                .objective(sense, Values.of(Arrays.copyOf(cost, variables.size())))
                .offset(offset);
        variables.addTo(problem);
        quadratic.addTo(problem, variables.size());
        return problem.build();
    }

    private void readObjective() throws IOException {
        if (!readSense()) {
            return;
        }
        Token label = tokens.takeLabel();
        if (label != null) {
            objectiveName = label.text();
        }
        sum.read(quadratic);
        if (!tokens.atSectionEnd()) {
            sum.requireSign();
            throw tokens.expected("a section such as Subject To after the objective");
        }
        cost = new double[variables.size()];
        for (int term = 0; term < sum.terms(); term++) {
            cost[sum.column(term)] = sum.coefficient(term);
        }
        offset = sum.constant();
    }

    /** Returns false if the file starts with its constraints, and so asks for any plan that meets them. */
    private boolean readSense() throws IOException {
        Token first = tokens.peek();
        if (first.is(Kind.END_OF_FILE)) {
            throw tokens.fault(first, "the file holds no model");
        }
        Keyword keyword = Keyword.startingWith(first.text()).stream()
                .map(Keyword.Phrase::keyword)
                .findFirst()
                .orElse(null);
        if (keyword == Keyword.CONSTRAINTS && tokens.atSectionEnd()) {
            return false;
        } else if (keyword != Keyword.MINIMIZE && keyword != Keyword.MAXIMIZE) {
            throw tokens.expected("Minimize or Maximize at the start of an LP file");
        } else if (tokens.peek(1).is(Kind.COLON)) {
            throw tokens.fault(first, Lexer.LP_SOLVE + ", where no colon follows " + first.shown());
        }
        tokens.take();
        sense = keyword == Keyword.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
        return true;
    }

    /** HiGHS writes the headers of sections that it leaves empty, so only what stands under one is refused. */
    private void readSection(Keyword section, Token header) throws IOException {
        if (section == Keyword.MINIMIZE || section == Keyword.MAXIMIZE || section == Keyword.OBJECTIVES) {
            throw tokens.fault(header, Keyword.OBJECTIVES.content + " are not supported");
        }
        tokens.skip(Kind.COLON);
        while (!tokens.atSectionEnd()) {
            switch (section) {
                case CONSTRAINTS -> rows.readRow();
                case BOUNDS -> variables.readBound();
                case GENERAL, BINARY -> variables.readInteger(section == Keyword.BINARY);
                default ->
                    throw tokens.fault(
                            header,
                            section.content + " are not supported, and the model would be another without them");
            }
        }
        if (section == Keyword.GENERAL || section == Keyword.BINARY) {
            requireNoVariable(tokens.peek());
        }
    }

    /** In a list of names, nothing but indentation tells a variable from the keyword that is spelled like it. */
    private void requireNoVariable(Token header) throws IOException {
        if (tokens.columns.find(header.text()) != Declarations.UNKNOWN
                && Keyword.isSpelled(header.text())
                && !tokens.peek(1).is(Kind.END_OF_FILE)) {
            throw tokens.fault(
                    header,
                    header.shown() + " could be the variable or the keyword; indent the variable, or write the"
                            + " keyword in other letter case");
        }
    }

    /** GLPK does without End, but a file that lost its last rows or bounds would then be solved as another model. */
    private void checkEnd(boolean hasEnd) throws IOException {
        Token next = tokens.peek();
        if (!next.is(Kind.END_OF_FILE)) {
            throw tokens.fault(next, next.shown() + " follows End, where only comments may stand");
        } else if (!hasEnd) {
            throw tokens.fault(next, "the file has no End, so it may be cut short; add End if it is whole");
        }
    }
}
