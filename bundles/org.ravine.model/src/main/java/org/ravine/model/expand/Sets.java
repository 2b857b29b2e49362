package org.ravine.model.expand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.ravine.model.Conditional;
import org.ravine.model.Expression;
import org.ravine.model.IndexEntry;
import org.ravine.model.Indexing;
import org.ravine.model.Iterated;
import org.ravine.model.Operation;
import org.ravine.model.Operator;
import org.ravine.model.Reference;
import org.ravine.model.SetLiteral;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.analysis.Spelling;
import org.ravine.model.analysis.Words;
import org.ravine.model.values.Atoms;
import org.ravine.model.values.Combination;
import org.ravine.model.values.Members;
import org.ravine.model.values.Product;
import org.ravine.model.values.Progression;
import org.ravine.model.values.TupleSet;

/** Compiles expressions that yield a set. */
final class Sets {
    /** A larger set is not searched for a near spelling. */
    private static final int SEARCHED = 10_000;

    private final Context context;

    Sets(Context context) {
        this.context = context;
    }

    Supplier<Members> of(Expression expression) {
        Scope.Mark mark = context.scope.mark();
        return Memo.of(context, mark, compile(expression));
    }

    private Supplier<Members> compile(Expression expression) {
        int dimension = Math.max(1, context.typeOf(expression).dimension());
        if (expression instanceof Reference reference) {
            SetEntity set = (SetEntity) context.entity(reference);
            Supplier<long[]> key = context.scalars.key(reference.getSubscripts());
            return () -> set.get(key.get(), reference);
        } else if (expression instanceof Operation operation) {
            return operation.getOperator() == Operator.RANGE ? range(operation) : operation(operation, dimension);
        } else if (expression instanceof Conditional choice) {
            BooleanSupplier test = context.conditions.of(choice.getCondition());
            Supplier<Members> whenTrue = of(choice.getWhenTrue());
            Supplier<Members> whenFalse = of(choice.getWhenFalse());
            return () -> test.getAsBoolean() ? whenTrue.get() : whenFalse.get();
        } else if (expression instanceof SetLiteral literal) {
            return literal(literal, dimension);
        } else if (expression instanceof Iterated setof) {
            Domain domain = new Domain(context, setof.getDomain());
            return gathered(domain, context.scalars.tuple(setof.getBody()), dimension);
        }
        Indexing indexing = (Indexing) expression;
        IndexEntry first = indexing.getEntries().get(0);
        if (indexing.getEntries().size() == 1 && first.getIndices().isEmpty() && indexing.getCondition() == null) {
            return compile(first.getSet());
        }
        Scope.Mark mark = context.scope.mark();
        Domain domain = new Domain(context, indexing);
        Supplier<Members> listing = gathered(domain, domain::key, dimension);
        return context.scope.hasDrawnSince(mark) ? listing : () -> new Selection(domain, listing);
    }

    private Supplier<Members> gathered(Domain domain, Supplier<long[]> tuple, int dimension) {
        return () -> {
            TupleSet set = new TupleSet(dimension);
            domain.forEach(() -> context.size.spend(set.add(tuple.get()) ? 1 : 0));
            context.size.release(set.size());
            return set;
        };
    }

    private Supplier<Members> literal(SetLiteral literal, int dimension) {
        List<Supplier<long[]>> members =
                literal.getMembers().stream().map(context.scalars::tuple).toList();
        return () -> {
            TupleSet set = new TupleSet(dimension);
            context.steps.spend(members.size());
            for (int k = 0; k < members.size(); k++) {
                long[] tuple = members.get(k).get();
                if (!set.add(tuple)) {
                    throw new Fault(literal.getMembers().get(k), context.atoms.tuple(tuple) + " is in this set twice");
                }
            }
            return set;
        };
    }

    private Supplier<Members> range(Operation range) {
        List<DoubleSupplier> parts =
                range.getOperands().stream().map(context.scalars::number).toList();
        return () -> {
            double start = parts.get(0).getAsDouble();
            double end = parts.get(1).getAsDouble();
            double step = parts.size() > 2 ? parts.get(2).getAsDouble() : 1;
            if (step == 0 || !Double.isFinite(step) || !Double.isFinite(start)) {
                throw new Fault(range, "a range needs a finite start, and a finite step other than 0");
            } else if (start + step == start && end != start) {
                throw new Fault(range, "the step is too small to change " + Decimals.general(start));
            }
            return new Progression(start, end, step);
        };
    }

    private Supplier<Members> operation(Operation operation, int dimension) {
        Operator operator = operation.getOperator();
        List<Supplier<Members>> operands =
                operation.getOperands().stream().map(this::of).toList();
        return () -> {
            List<Members> sets = new ArrayList<>();
            for (Supplier<Members> operand : operands) {
                sets.add(operand.get());
            }
            return operator == Operator.CROSS
                    ? sets.stream().reduce(Product::new).orElseThrow()
                    : new Combination(dimension, operator, sets, context.steps, context.size);
        };
    }

    /** The index of the first member from {@code from} on that another set lacks, or -1. */
    long firstOutside(Members part, Members whole, long from) {
        context.steps.require((double) (part.size() - from));
        for (long k = from; k < part.size(); k++) {
            context.steps.spend(1);
            if (!whole.contains(part.get(k), 0)) {
                return k;
            }
        }
        return -1;
    }

    /** Says that a tuple is not in a set, and what may have been meant. */
    String whyNotIn(long[] tuple, Members set) {
        Atoms atoms = context.atoms;
        String hint = "";
        String text = atoms.text(tuple[0]);
        if (tuple.length == 1 && !Double.isNaN(Words.number(text))) {
            long twin = Atoms.isNumber(tuple[0]) ? atoms.of(text) : Atoms.of(Words.number(text));
            hint = set.contains(new long[] {twin}, 0) ? "; a number and a symbol in quotes are different members" : "";
        } else if (tuple.length == 1 && set instanceof TupleSet listed && listed.count() <= SEARCHED) {
            hint = Spelling.hint(text, Arrays.stream(listed.toArray()).mapToObj(atoms::text));
        }
        return atoms.tuple(tuple) + " is not in the set" + hint;
    }
}
