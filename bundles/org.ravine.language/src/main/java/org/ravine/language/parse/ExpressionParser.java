package org.ravine.language.parse;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.ravine.model.document.Nodes.FACTORY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.language.parse.Token.Kind;
import org.ravine.language.syntax.Level;
import org.ravine.model.Aggregate;
import org.ravine.model.Call;
import org.ravine.model.Conditional;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexing;
import org.ravine.model.Iterated;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.Piecewise;
import org.ravine.model.Reference;
import org.ravine.model.SetLiteral;
import org.ravine.model.Suffix;
import org.ravine.model.Tuple;
import org.ravine.model.analysis.Structure;
import org.ravine.model.analysis.Words;
import org.ravine.model.document.Nodes;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
    private static final Map<String, Operator> OPERATORS = spellings();

    private final Tokens tokens;
    private final Vocabulary vocabulary;
    private int depth;

    ExpressionParser(Tokens tokens, Vocabulary vocabulary) {
        this.tokens = tokens;
        this.vocabulary = vocabulary;
    }

    private static Map<String, Operator> spellings() {
        Map<String, Operator> spellings = new HashMap<>(Map.of(
                "**", Operator.POWER,
                "==", Operator.EQUAL,
                "!=", Operator.UNEQUAL,
                "&&", Operator.AND,
                "||", Operator.OR,
                "!", Operator.NOT));
        Operator.VALUES.forEach(operator -> spellings.put(operator.getLiteral(), operator));
        return spellings;
    }

    /** The operator that a token spells, or null. */
    static @Nullable Operator operator(Token token) {
        return token.kind() == Kind.SIGN || token.kind() == Kind.WORD ? OPERATORS.get(token.text()) : null;
    }

    /** A number or a symbol, which ends before any comparison. */
    Expression value() {
        return parse(Level.CONCAT);
    }

    /** A set or a value. */
    Expression set() {
        return parse(Level.UNION);
    }

    Expression any() {
        return parse(Level.OR);
    }

    <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (tokens.take(","));
        return items;
    }

    private Expression parse(Level least) {
        if (depth == Structure.MAX_DEPTH) {
            throw tokens.error(Structure.tooDeep());
        }
        depth++;
        try {
            int start = tokens.peek().start();
            Expression left = prefixed(least);
            Operation chain = null;
            for (Operator next = infix(); next != null && !level(next).isBelow(least); next = infix()) {
                chain = extend(chain, left, next);
                left = tokens.placed(chain, start);
            }
            return left;
        } finally {
            depth--;
        }
    }

    private static Level level(Operator infix) {
        return infix == Operator.MINUS ? Level.SUM : Level.of(infix);
    }

    private @Nullable Operator infix() {
        Operator operator = operator(tokens.peek());
        if (operator != Operator.NOT) {
            return operator;
        }
        Token next = tokens.after(tokens.peek());
        return next.is("in") ? Operator.NOT_IN : next.is("within") ? Operator.NOT_WITHIN : null;
    }

    /** Takes an operator and its right operand. A run of one operator is one operation, so long sums do not nest. */
    private Operation extend(@Nullable Operation chain, Expression left, Operator infix) {
        Level level = level(infix);
        if (chain != null
                && level == Level.of(chain.getOperator())
                && (level == Level.RELATION || level == Level.RANGE)) {
            throw tokens.error(level == Level.RANGE ? "a range has one '..'" : "comparisons are joined by 'and'");
        }
        int start = tokens.next().start();
        if (infix == Operator.NOT_IN || infix == Operator.NOT_WITHIN) {
            tokens.next();
        }
        Expression right = parse(infix == Operator.POWER ? Level.SIGN : level.tighter());
        Operator operator = infix == Operator.MINUS ? Operator.PLUS : infix;
        Operation operation = chain != null && chain.getOperator() == operator && infix != Operator.POWER
                ? chain
                : Nodes.operation(operator, List.of(left));
        operation.getOperands().add(infix == Operator.MINUS ? unary(infix, right, start) : right);
        if (infix == Operator.RANGE && tokens.take("by")) {
            operation.getOperands().add(value());
        }
        return operation;
    }

    private Expression unary(Operator operator, Expression operand, int start) {
        return tokens.placed(Nodes.operation(operator, List.of(operand)), start);
    }

    private Expression prefixed(Level least) {
        int start = tokens.peek().start();
        if (tokens.peek().kind() == Kind.NUMBER || tokens.peek().isName()) {
            return tokens.placed(primary(), start);
        } else if (tokens.take("-")) {
            return unary(Operator.MINUS, parse(Level.SIGN), start);
        } else if (tokens.take("+")) {
            return parse(Level.SIGN);
        } else if (!Level.NOT.isBelow(least) && (tokens.take("not") || tokens.take("!"))) {
            return unary(Operator.NOT, parse(Level.NOT), start);
        } else if (tokens.take("(")) {
            List<Expression> parts = list(this::any);
            tokens.expect(")");
            if (parts.size() == 1) {
                return parts.get(0);
            }
            Tuple tuple = FACTORY.createTuple();
            tuple.getComponents().addAll(parts);
            return tokens.placed(tuple, start);
        }
        return tokens.placed(primary(), start);
    }

    private Expression primary() {
        Token token = tokens.peek();
        if (token.isName()) {
            Token next = tokens.after(token);
            return next.is("{") ? iterated(aggregate()) : next.is("(") ? call() : reference();
        } else if (token.kind() == Kind.NUMBER || token.is(Words.INFINITY)) {
            double value = token.kind() == Kind.NUMBER ? Words.number(token.text()) : POSITIVE_INFINITY;
            if (token.kind() == Kind.NUMBER && Double.isInfinite(value)) {
                throw tokens.error("this number is too large");
            }
            tokens.next();
            return Nodes.number(value);
        } else if (token.kind() == Kind.STRING) {
            return Nodes.string(Words.unquoted(tokens.next().text()));
        } else if (token.is("{")) {
            return braces();
        } else if (tokens.take("if")) {
            return conditional();
        } else if (tokens.take("<<")) {
            return piecewise();
        }
        throw tokens.expected("an expression");
    }

    Reference reference() {
        Token name = tokens.name("a name");
        Reference reference = Nodes.reference(name.text());
        if (tokens.take("[")) {
            do {
                reference.getSubscripts().add(value());
            } while (tokens.take(","));
            tokens.expect("]");
        }
        if (tokens.take(".")) {
            Suffix suffix = Suffix.get(tokens.peek().text());
            if (suffix == null || suffix == Suffix.NONE) {
                throw tokens.expected("lb, ub, status, val or dual", List.of("lb", "ub", "status", "val", "dual"));
            }
            tokens.next();
            reference.setSuffix(suffix);
        }
        return tokens.placed(reference, name.start());
    }

    private Call call() {
        Call call = FACTORY.createCall();
        call.setFunction(tokens.next().text());
        tokens.expect("(");
        if (!tokens.at(")")) {
            call.getArguments().addAll(list(this::set));
        }
        tokens.expect(")");
        return call;
    }

    private Aggregate aggregate() {
        Aggregate aggregate = Aggregate.get(tokens.peek().text());
        if (aggregate == null || aggregate == Aggregate.EACH) {
            throw tokens.expected(
                    "an iterated operator before '{'",
                    List.of("sum", "prod", "min", "max", "forall", "exists", "setof"));
        }
        tokens.next();
        return aggregate;
    }

    private Iterated iterated(Aggregate aggregate) {
        int scope = vocabulary.scope();
        Iterated iterated = FACTORY.createIterated();
        iterated.setAggregate(aggregate);
        iterated.setDomain(domain());
        iterated.setBody(parse(Level.ofBody(aggregate)));
        vocabulary.leave(scope);
        return iterated;
    }

    private Conditional conditional() {
        Conditional choice = FACTORY.createConditional();
        choice.setCondition(any());
        tokens.expect("then");
        choice.setWhenTrue(set());
        if (tokens.take("else")) {
            choice.setWhenFalse(set());
        }
        return choice;
    }

    private Piecewise piecewise() {
        Supplier<Expression> item = () -> {
            int start = tokens.peek().start();
            return tokens.at("{") ? tokens.placed(iterated(Aggregate.EACH), start) : value();
        };
        Piecewise piecewise = FACTORY.createPiecewise();
        piecewise.getBreakpoints().addAll(list(item));
        tokens.expect(";");
        piecewise.getSlopes().addAll(list(item));
        tokens.expect(">>");
        piecewise.setArgument(parse(Level.PRIMARY));
        return piecewise;
    }

    /** An indexing whose dummy indices stay in scope. */
    Indexing domain() {
        int start = tokens.peek().start();
        tokens.expect("{");
        return tokens.placed(indexing(), start);
    }

    /** A set that is written out, or an indexing. */
    private Expression braces() {
        tokens.expect("{");
        if (tokens.take("}")) {
            return FACTORY.createSetLiteral();
        }
        int scope = vocabulary.scope();
        Indexing indexing = indexing();
        vocabulary.leave(scope);
        IndexEntry first = indexing.getEntries().get(0);
        boolean isLiteral = indexing.getEntries().size() == 1
                && indexing.getCondition() == null
                && first.getIndices().isEmpty()
                && first.getSet() instanceof SetLiteral;
        return isLiteral ? first.getSet() : indexing;
    }

    private Indexing indexing() {
        Indexing indexing = FACTORY.createIndexing();
        do {
            indexing.getEntries().add(entry());
        } while (tokens.take(","));
        if (tokens.take(":")) {
            indexing.setCondition(any());
        }
        tokens.expect("}");
        return indexing;
    }

    private IndexEntry entry() {
        Token first = tokens.peek();
        IndexEntry entry = FACTORY.createIndexEntry();
        if (first.isName() && tokens.after(first).is("in")) {
            entry.getIndices().add(dummy());
            tokens.expect("in");
        } else if (first.is("(") && tokens.afterBrackets().is("in")) {
            tokens.next();
            entry.getIndices().addAll(list(this::index));
            tokens.expect(")");
            tokens.expect("in");
        }
        Expression set = set();
        entry.setSet(entry.getIndices().isEmpty() && !vocabulary.isSet(set) ? members(set, first.start()) : set);
        for (Expression index : entry.getIndices()) {
            if (index instanceof Dummy dummy) {
                vocabulary.introduce(dummy);
            }
        }
        return tokens.placed(entry, first.start());
    }

    /** In place of a set, the last entry of an indexing may list its members. */
    private SetLiteral members(Expression first, int start) {
        SetLiteral literal = FACTORY.createSetLiteral();
        literal.getMembers().add(first);
        if (tokens.take(",")) {
            literal.getMembers().addAll(list(this::value));
        }
        return tokens.placed(literal, start);
    }

    private Expression index() {
        Token token = tokens.peek();
        Token next = tokens.after(token);
        return token.isName() && !vocabulary.knows(token.text()) && (next.is(",") || next.is(")")) ? dummy() : value();
    }

    private Dummy dummy() {
        Token name = tokens.next();
        return tokens.placed(Nodes.dummy(name.text()), name.start());
    }
}
