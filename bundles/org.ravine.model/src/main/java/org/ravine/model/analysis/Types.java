package org.ravine.model.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Call;
import org.ravine.model.Conditional;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexing;
import org.ravine.model.Iterated;
import org.ravine.model.Node;
import org.ravine.model.Objective;
import org.ravine.model.Operation;
import org.ravine.model.Parameter;
import org.ravine.model.Reference;
import org.ravine.model.SetDeclaration;
import org.ravine.model.Suffix;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Type.Kind;
import org.ravine.model.impl.CallImpl;
import org.ravine.model.impl.ConditionalImpl;
import org.ravine.model.impl.DeclarationImpl;
import org.ravine.model.impl.DummyImpl;
import org.ravine.model.impl.IndexingImpl;
import org.ravine.model.impl.IteratedImpl;
import org.ravine.model.impl.NumberLiteralImpl;
import org.ravine.model.impl.OperationImpl;
import org.ravine.model.impl.PiecewiseImpl;
import org.ravine.model.impl.ReferenceImpl;
import org.ravine.model.impl.SetLiteralImpl;
import org.ravine.model.impl.TupleImpl;

/** The types of expressions, and the errors where a type or a number of subscripts or arguments does not fit. */
public final class Types {
    /** What a place takes. */
    enum Want {
        VALUE("a number or a symbol", EnumSet.of(Kind.NUMBER, Kind.SYMBOL)),
        FORMULA("a number", EnumSet.of(Kind.NUMBER, Kind.SYMBOL, Kind.FORMULA)),
        TEST("a condition", EnumSet.of(Kind.LOGICAL, Kind.NUMBER, Kind.SYMBOL)),
        ANY_TEST("a condition", EnumSet.of(Kind.LOGICAL, Kind.NUMBER, Kind.SYMBOL, Kind.VARYING_LOGICAL)),
        MEMBER("a value or a tuple", EnumSet.of(Kind.NUMBER, Kind.SYMBOL, Kind.TUPLE)),
        SET("a set", EnumSet.of(Kind.SET)),
        PRINTABLE("a number or a symbol", EnumSet.of(Kind.NUMBER, Kind.SYMBOL, Kind.LOGICAL)),
        SHOWABLE("a value", EnumSet.complementOf(EnumSet.of(Kind.FORMULA, Kind.VARYING_LOGICAL)));

        private final String description;

        @SuppressWarnings("ImmutableEnumChecker") // never changed
        private final Set<Kind> kinds;

        Want(String description, Set<Kind> kinds) {
            this.description = description;
            this.kinds = kinds;
        }
    }

    /** The longest tuple, as in GLPK. */
    static final int MAX_DIMENSION = 20;

    private final Names names;
    private final Errors errors;
    private final Map<Expression, Type> types;
    private final Map<Declaration, Integer> arities = new HashMap<>();
    private final Map<SetDeclaration, Integer> dimensions = new HashMap<>();
    private boolean isSolved;

    Types(Names names, Errors errors) {
        this.names = names;
        this.errors = errors;
        // There are about two expressions for each reference, and a table that grows moves all its entries.
        types = new HashMap<>(3 * names.references().size());
    }

    public Type of(Expression expression) {
        return types.getOrDefault(expression, Type.UNKNOWN);
    }

    /** The number of subscripts, or -1 if an error hides it. */
    public int arity(Declaration declaration) {
        return arities.getOrDefault(declaration, -1);
    }

    /** The length of a set's tuples, or 0 if an error hides it. */
    public int dimension(SetDeclaration set) {
        return dimensions.getOrDefault(set, 0);
    }

    void declare(Declaration declaration) {
        int arity = declaration.getDomain() == null
                ? 0
                : want(declaration.getDomain(), Want.SET).dimension();
        if (!declaration.isDamaged() && (arity > 0 || declaration.getDomain() == null)) {
            arities.put(declaration, arity);
        }
    }

    void setDimension(SetDeclaration set, int dimension) {
        dimensions.put(set, dimension);
    }

    /** Below the solve, a variable is a number. */
    void setSolved(boolean solved) {
        isSolved = solved;
    }

    Type want(@Nullable Expression expression, Want want) {
        Type type = expression == null ? Type.UNKNOWN : infer(expression);
        if (expression == null || type.is(Kind.UNKNOWN) || want.kinds.contains(type.kind())) {
            return type;
        }
        return fail(
                expression,
                type.varies() && want != Want.SET
                        ? "this depends on variables, which have no value before the solve"
                        : want.description + " is needed here, not "
                                + type.kind().description());
    }

    /** The common dimension of two sets or tuples, either of which may be unknown. */
    int match(int dimension, Type other, Expression place) {
        if (dimension > 0 && other.dimension() > 0 && dimension != other.dimension()) {
            fail(place, "this has dimension " + other.dimension() + ", but " + dimension + " is needed here");
        }
        return dimension > 0 ? dimension : other.dimension();
    }

    private Type fail(Node node, String message) {
        errors.add(node, message);
        return Type.UNKNOWN;
    }

    private Type infer(Expression expression) {
        Type type = compute(expression);
        if (type.dimension() > MAX_DIMENSION) {
            type = fail(expression, "a tuple has at most " + MAX_DIMENSION + " components");
        }
        types.put(expression, type);
        return type;
    }

    private Type compute(Expression expression) {
        if (expression instanceof ReferenceImpl reference) {
            return reference(reference);
        } else if (expression instanceof OperationImpl operation) {
            return operation(operation);
        } else if (expression instanceof CallImpl call) {
            return call(call);
        } else if (expression instanceof IteratedImpl iterated) {
            return iterated(iterated);
        } else if (expression instanceof ConditionalImpl conditional) {
            return conditional(conditional);
        } else if (expression instanceof IndexingImpl indexing) {
            return indexing(indexing);
        } else if (expression instanceof SetLiteralImpl set) {
            return Type.set(common(set.getMembers(), Want.MEMBER));
        } else if (expression instanceof TupleImpl tuple) {
            all(tuple.getComponents(), Want.VALUE);
            return new Type(Kind.TUPLE, tuple.getComponents().size());
        } else if (expression instanceof PiecewiseImpl piecewise) {
            all(piecewise.getBreakpoints(), Want.VALUE);
            all(piecewise.getSlopes(), Want.VALUE);
            return arithmetic(List.of(piecewise.getArgument()));
        }
        return expression instanceof NumberLiteralImpl ? Type.NUMBER : Type.SYMBOL;
    }

    /** Checks some expressions, and says whether any depends on variables. */
    boolean all(List<Expression> expressions, Want want) {
        boolean varies = false;
        for (int k = 0; k < expressions.size(); k++) {
            varies |= want(expressions.get(k), want).varies();
        }
        return varies;
    }

    private int common(List<Expression> expressions, Want want) {
        int dimension = 0;
        for (Expression expression : expressions) {
            dimension = match(dimension, want(expression, want), expression);
        }
        return dimension;
    }

    private Type arithmetic(List<Expression> operands) {
        return all(operands, Want.FORMULA) ? Type.FORMULA : Type.NUMBER;
    }

    private Type logical(List<Expression> operands, Want want) {
        return all(operands, want) ? Type.VARYING_LOGICAL : Type.LOGICAL;
    }

    private Type constant(List<Expression> operands, Type result) {
        all(operands, Want.VALUE);
        return result;
    }

    /** Checks the subscripts of a reference, and returns what it refers to. */
    @Nullable
    Node subscripted(Reference reference) {
        all(reference.getSubscripts(), Want.VALUE);
        Node target = names.target(reference);
        int arity = target instanceof DeclarationImpl declaration ? arity(declaration) : 0;
        int given = reference.getSubscripts().size();
        if (target != null && arity >= 0 && arity != given) {
            String takes = arity == 0 ? "no subscripts" : arity + (arity == 1 ? " subscript" : " subscripts");
            fail(reference, "'" + reference.getName() + "' takes " + takes + (arity == 0 ? "" : ", not " + given));
        }
        return target instanceof DeclarationImpl declaration && declaration.isDamaged() ? null : target;
    }

    private Type reference(Reference reference) {
        Node target = subscripted(reference);
        Suffix suffix = reference.getSuffix();
        if (target instanceof DummyImpl && suffix == Suffix.NONE) {
            return Type.SYMBOL;
        } else if (target instanceof Variable || target instanceof Constraint || target instanceof Objective) {
            if (isSolved || suffix == Suffix.LB || suffix == Suffix.UB) {
                return Type.NUMBER;
            }
            return suffix == Suffix.NONE && !(target instanceof Constraint)
                    ? Type.FORMULA
                    : fail(reference, "this has no value above the solve statement");
        } else if (target == null) {
            return Type.UNKNOWN;
        } else if (suffix != Suffix.NONE) {
            return fail(reference, "only variables, constraints and objectives have suffixes");
        } else if (target instanceof SetDeclaration set) {
            return Type.set(dimension(set));
        }
        return target instanceof Parameter parameter && parameter.getType() != ValueType.SYMBOLIC
                ? Type.NUMBER
                : Type.SYMBOL;
    }

    private Type operation(Operation operation) {
        List<Expression> operands = operation.getOperands();
        return switch (operation.getOperator()) {
            case PLUS, MINUS, LESS, TIMES, DIVIDE, POWER -> arithmetic(operands);
            case DIV, MOD -> constant(operands, Type.NUMBER);
            case CONCAT -> constant(operands, Type.SYMBOL);
            case RANGE -> constant(operands, Type.set(1));
            case CROSS ->
                Type.set(total(operands.stream()
                        .map(set -> want(set, Want.SET).dimension())
                        .toList()));
            case INTER, UNION, DIFF, SYMDIFF -> Type.set(common(operands, Want.SET));
            case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL -> logical(operands, Want.FORMULA);
            case IN, NOT_IN -> {
                Type member = want(operands.get(0), Want.MEMBER);
                match(want(operands.get(1), Want.SET).dimension(), member, operands.get(0));
                yield Type.LOGICAL;
            }
            case WITHIN, NOT_WITHIN -> {
                common(operands, Want.SET);
                yield Type.LOGICAL;
            }
            case NOT, AND, OR -> logical(operands, Want.ANY_TEST);
        };
    }

    /** An empty literal counts as one dimension, but after an error a dimension of 0 may hide any. */
    private int total(List<Integer> parts) {
        boolean isHidden =
                parts.contains(0) && !(errors.list().isEmpty() && names.errors().isEmpty() && !hasDamage());
        int total = 0;
        for (int part : parts) {
            total += Math.max(1, part);
        }
        return isHidden ? 0 : total;
    }

    private boolean hasDamage() {
        return names.declarations().stream().anyMatch(Declaration::isDamaged);
    }

    private Type call(Call call) {
        List<Expression> arguments = call.getArguments();
        Builtin function = Builtin.named(call.getFunction()).orElse(null);
        if (function == null) {
            arguments.forEach(this::infer);
            String hint = names.declaration(call.getFunction()) != null
                    ? "; subscripts go in square brackets"
                    : Spelling.hint(
                            call.getFunction(), Arrays.stream(Builtin.values()).map(Builtin::word));
            return fail(call, "there is no function '" + call.getFunction() + "'" + hint);
        } else if (!function.accepts(arguments.size())) {
            return fail(call, function.word() + " takes " + function.arity() + ", not " + arguments.size());
        }
        return switch (function.takes()) {
            case FORMULAS -> arithmetic(arguments);
            case NUMBERS, CHANCE ->
                constant(
                        arguments,
                        function == Builtin.SUBSTR || function == Builtin.TIME2STR ? Type.SYMBOL : Type.NUMBER);
            case A_SET -> {
                all(arguments, Want.SET);
                yield Type.NUMBER;
            }
        };
    }

    private Type iterated(Iterated iterated) {
        want(iterated.getDomain(), Want.SET);
        List<Expression> body = List.of(iterated.getBody());
        return switch (iterated.getAggregate()) {
            case SUM, PROD, MIN, MAX -> arithmetic(body);
            case FORALL, EXISTS -> logical(body, Want.TEST);
            case SETOF -> Type.set(common(body, Want.MEMBER));
            case EACH -> constant(body, Type.NUMBER);
        };
    }

    private Type conditional(Conditional conditional) {
        boolean varies = want(conditional.getCondition(), Want.ANY_TEST).varies();
        Type first = infer(conditional.getWhenTrue());
        Expression otherwise = conditional.getWhenFalse();
        if (first.is(Kind.UNKNOWN)) {
            Optional.ofNullable(otherwise).ifPresent(this::infer);
            return first;
        } else if (first.is(Kind.SET) && !varies) {
            return otherwise == null
                    ? fail(conditional, "a conditional set needs an 'else'")
                    : Type.set(match(first.dimension(), want(otherwise, Want.SET), otherwise));
        } else if (!Want.FORMULA.kinds.contains(first.kind())) {
            return fail(conditional.getWhenTrue(), first.kind().description() + " cannot stand after this 'then'");
        }
        Type second = want(otherwise, Want.FORMULA);
        if (varies || first.varies() || second.varies()) {
            return Type.FORMULA;
        }
        return first.is(Kind.SYMBOL) || second.is(Kind.SYMBOL) ? Type.SYMBOL : Type.NUMBER;
    }

    private boolean lacksDimension(Expression expression) {
        return expression instanceof ReferenceImpl reference
                && names.target(reference) instanceof SetDeclaration set
                && set.getDimension() == 0
                && set.getWithin().isEmpty()
                && set.getValue() == null;
    }

    private Type indexing(Indexing indexing) {
        List<Integer> parts = new ArrayList<>();
        for (IndexEntry entry : indexing.getEntries()) {
            List<Expression> indices = entry.getIndices();
            all(indices, Want.VALUE);
            int dimension = want(entry.getSet(), Want.SET).dimension();
            int dummies = 0;
            for (int k = 0; k < indices.size(); k++) {
                dummies += indices.get(k) instanceof DummyImpl ? 1 : 0;
            }
            if (!indices.isEmpty() && dimension > 0 && dimension != indices.size()) {
                fail(
                        entry,
                        "the set has dimension " + dimension + ", and so needs as many indices, not " + indices.size()
                                + (lacksDimension(entry.getSet())
                                        ? "; declare it with 'dimen " + indices.size() + "'"
                                        : ""));
            } else if (!indices.isEmpty() && dummies == 0) {
                fail(entry, "one of these indices must be a new name");
            }
            parts.add(indices.isEmpty() ? dimension : dummies);
        }
        want(indexing.getCondition(), Want.TEST);
        return Type.set(total(parts));
    }
}
