package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.ravine.api.Limit;
import org.ravine.model.Conditional;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.NumberLiteral;
import org.ravine.model.Operation;
import org.ravine.model.Parameter;
import org.ravine.model.Reference;
import org.ravine.model.ValueType;
import org.ravine.model.analysis.Words;
import org.ravine.model.expand.LimitTrace.Written;
import org.ravine.model.values.Atoms;

/** Follows limits back through sums, products, choices and computed parameters to the numbers that were written. */
final class LimitTracer {
    /** The most expressions that are looked at for one limit, since a recursive parameter has no end of them. */
    private static final int MOST_VISITS = 200;

    private final Context context;
    private final Member[] rows;
    private final Member[] columns;
    private final Map<Expression, DoubleSupplier> numbers = new HashMap<>();
    private final List<Written> found = new ArrayList<>();
    private int visits;

    private record Member(Entity entity, Lines lines, int entry) {}

    /** The member of a parameter whose expression is being followed. */
    private record Owner(String name, boolean isWhole) {}

    LimitTracer(Context context, int[] columnOf) {
        this.context = context;
        rows = new Member[context.rows.limits.count];
        columns = new Member[columnOf.length];
        for (ConstraintEntity entity : context.entities(ConstraintEntity.class)) {
            for (int entry = 0; entry < entity.lines.keys.count(); entry++) {
                rows[entity.lines.number(entry)] = new Member(entity, entity.lines, entry);
            }
        }
        for (VariableEntity entity : context.entities(VariableEntity.class)) {
            for (int entry = 0; entry < entity.lines.keys.count(); entry++) {
                columns[columnOf[entity.lines.number(entry)]] = new Member(entity, entity.lines, entry);
            }
        }
    }

    /** Empty for a row that an option made of an objective. */
    Optional<LimitTrace> trace(Limit limit) {
        Member member = (limit.owner() == Limit.Owner.CONSTRAINT ? rows : columns)[limit.index()];
        if (member == null) {
            return Optional.empty();
        }
        long[] key = member.lines().keys.get(member.entry());
        Declaration declaration = member.entity().declaration;
        found.clear();
        visits = 0;
        try {
            if (!(member.entity() instanceof VariableEntity variable && variable.fixed.contains(key, 0))) {
                member.entity().inScope(key, () -> begin(declaration, limit.side()));
            }
        } catch (Fault fault) {
            // What drew a random number may not have a value a second time.
            found.clear();
        }
        found.sort(Comparator.comparingInt(number -> -number.subscripts()));
        return Optional.of(new LimitTrace(
                declaration, Arrays.stream(key).mapToObj(this::literal).toList(), List.copyOf(found)));
    }

    private String literal(long atom) {
        return Atoms.isNumber(atom) ? Words.literal(Atoms.number(atom)) : Words.quoted(context.atoms.text(atom));
    }

    private void begin(Declaration declaration, Limit.Side side) {
        Owner none = new Owner("", false);
        if (declaration instanceof Constraint constraint
                && constraint.getSides().size() == 2) {
            follow(constraint.getSides().get(1), 1, none);
            follow(constraint.getSides().get(0), -1, none);
        } else {
            LimitTrace.bound(declaration, side).ifPresent(bound -> follow(bound, 1, none));
        }
    }

    private void follow(Expression expression, double slope, Owner owner) {
        if (++visits > MOST_VISITS || slope == 0 || !Double.isFinite(slope)) {
            return;
        }
        if (expression instanceof NumberLiteral literal && literal.getSpan() != null) {
            add(new Written(literal.getSpan(), owner.name(), literal.getValue(), slope, owner.isWhole(), -1));
        } else if (expression instanceof Reference reference
                && context.analysis.names().target(reference) instanceof Parameter parameter) {
            parameter(reference, parameter, slope);
        } else if (expression instanceof Conditional choice && !varies(choice.getCondition())) {
            boolean holds = context.conditions.of(choice.getCondition()).getAsBoolean();
            Optional.ofNullable(holds ? choice.getWhenTrue() : choice.getWhenFalse())
                    .ifPresent(branch -> follow(branch, slope, owner));
        } else if (expression instanceof Operation operation) {
            operation(operation, slope, owner);
        }
    }

    private void add(Written number) {
        if (Double.isFinite(number.value())) {
            found.add(number);
        }
    }

    private void operation(Operation operation, double slope, Owner owner) {
        List<Expression> operands = operation.getOperands();
        switch (operation.getOperator()) {
            case PLUS -> operands.forEach(operand -> follow(operand, slope, owner));
            case MINUS -> follow(operands.get(0), -slope, owner);
            case TIMES -> factors(operands).forEach(one -> follow(one, slope * others(operands, one), owner));
            case DIVIDE -> follow(operands.get(0), slope / others(operands, operands.get(0)), owner);
            default -> {}
        }
    }

    /** A literal beside another factor, as in {@code 24 * capacity}, is a rate that no one means to change. */
    private List<Expression> factors(List<Expression> operands) {
        List<Expression> named = operands.stream()
                .filter(operand -> !(operand instanceof NumberLiteral))
                .toList();
        return named.isEmpty() ? operands : named;
    }

    /** The product of all operands but one; NaN if they hold variables. */
    private double others(List<Expression> operands, Expression one) {
        double product = 1;
        for (Expression operand : operands) {
            if (!operand.equals(one)) {
                product *= varies(operand)
                        ? Double.NaN
                        : numbers.computeIfAbsent(operand, context.scalars::number)
                                .getAsDouble();
            }
        }
        return product;
    }

    private boolean varies(Expression expression) {
        return context.typeOf(expression).varies();
    }

    private void parameter(Reference reference, Parameter parameter, double slope) {
        if (parameter.getType() == ValueType.SYMBOLIC || parameter.getType() == ValueType.BINARY) {
            return;
        }
        ParameterEntity entity = (ParameterEntity) context.entity(reference);
        long[] key = context.scalars.key(reference.getSubscripts()).get();
        boolean isWhole = parameter.getType() == ValueType.INTEGER;
        int entry = entity.given.keys.indexOf(key, 0);
        if (entry >= 0) {
            double value = Atoms.number(entity.given.value(entry));
            entity.given
                    .span(entry)
                    .ifPresent(span -> add(new Written(span, entity.name(key), value, slope, isWhole, key.length)));
        } else if (entity.blockDefault == null) {
            entity.formula().ifPresent(formula -> {
                String name = formula instanceof NumberLiteral ? parameter.getName() : "";
                entity.inScope(key, () -> follow(formula, slope, new Owner(name, isWhole)));
            });
        }
    }
}
