package org.ravine.model.embed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Aggregate;
import org.ravine.model.Call;
import org.ravine.model.Conditional;
import org.ravine.model.Expression;
import org.ravine.model.Iterated;
import org.ravine.model.Operator;
import org.ravine.model.Reference;
import org.ravine.model.document.Nodes;

/** An expression for a {@link ModelBuilder}. It is immutable, and may be used in any number of places. */
public final class Expr {
    private final Supplier<Expression> maker;

    /** For an operation: what stands to the left of the operator. The maker then gives what stands to its right. */
    private final @Nullable Expr left;

    private final Operator operator;

    private Expr(Supplier<Expression> maker, @Nullable Expr left, Operator operator) {
        this.maker = maker;
        this.left = left;
        this.operator = operator;
    }

    private static Expr made(Supplier<Expression> maker) {
        return new Expr(maker, null, Operator.PLUS);
    }

    public static Expr of(double number) {
        return made(() -> Nodes.number(number));
    }

    public static Expr of(String symbol) {
        return made(() -> Nodes.string(symbol));
    }

    /** The use of a dummy index, or of a declaration. */
    public static Expr name(String name) {
        return made(() -> Nodes.reference(name));
    }

    /** A built-in function of MathProg, such as {@code exp}. */
    public static Expr call(String function, Expr... arguments) {
        List<Expr> copy = List.of(arguments);
        return made(() -> {
            Call call = Nodes.FACTORY.createCall();
            call.setFunction(function);
            copy.forEach(argument -> call.getArguments().add(argument.make()));
            return call;
        });
    }

    public static Expr sum(Over domain, Expr body) {
        return iterated(Aggregate.SUM, domain, body);
    }

    public static Expr iterated(Aggregate aggregate, Over domain, Expr body) {
        return made(() -> {
            Iterated iterated = Nodes.FACTORY.createIterated();
            iterated.setAggregate(aggregate);
            iterated.setDomain(domain.make());
            iterated.setBody(body.make());
            return iterated;
        });
    }

    public static Expr choose(Expr condition, Expr whenTrue, Expr whenFalse) {
        return made(() -> {
            Conditional choice = Nodes.FACTORY.createConditional();
            choice.setCondition(condition.make());
            choice.setWhenTrue(whenTrue.make());
            choice.setWhenFalse(whenFalse.make());
            return choice;
        });
    }

    /**
     * A member of this array.
     *
     * @throws IllegalStateException if this is no name
     */
    public Expr at(Expr... subscripts) {
        if (!(make() instanceof Reference array) || !array.getSubscripts().isEmpty()) {
            throw new IllegalStateException("only a name takes subscripts");
        }
        List<Expr> copy = List.of(subscripts);
        return made(() -> {
            Reference member = Nodes.reference(array.getName());
            copy.forEach(subscript -> member.getSubscripts().add(subscript.make()));
            return member;
        });
    }

    /** This expression to the left of any operator that takes two operands. */
    public Expr apply(Operator binary, Expr right) {
        return binary == Operator.MINUS ? minus(right) : new Expr(right::make, this, binary);
    }

    public Expr negated() {
        return made(() -> Nodes.operation(Operator.MINUS, List.of(make())));
    }

    public Expr plus(Expr other) {
        return apply(Operator.PLUS, other);
    }

    public Expr minus(Expr other) {
        return plus(other.negated());
    }

    public Expr times(Expr other) {
        return apply(Operator.TIMES, other);
    }

    public Expr times(double factor) {
        return of(factor).times(this);
    }

    public Expr dividedBy(Expr other) {
        return apply(Operator.DIVIDE, other);
    }

    public Expr power(double exponent) {
        return apply(Operator.POWER, of(exponent));
    }

    /** The set from this number to another, by steps of 1. */
    public Expr to(Expr end) {
        return apply(Operator.RANGE, end);
    }

    /** A condition, or a constraint. Two in a row make a double inequality. */
    public Expr atMost(Expr other) {
        return apply(Operator.AT_MOST, other);
    }

    public Expr atLeast(Expr other) {
        return apply(Operator.AT_LEAST, other);
    }

    public Expr equalTo(Expr other) {
        return apply(Operator.EQUAL, other);
    }

    /** New nodes. A run of one operator becomes one operation, so that a long sum does not nest. */
    Expression make() {
        if (left == null) {
            return maker.get();
        }
        Deque<Expression> operands = new ArrayDeque<>();
        Expr rest = this;
        while (rest.left != null && rest.operator == operator && (operator != Operator.POWER || operands.isEmpty())) {
            operands.push(rest.maker.get());
            rest = rest.left;
        }
        operands.push(rest.make());
        return Nodes.operation(operator, List.copyOf(operands));
    }
}
