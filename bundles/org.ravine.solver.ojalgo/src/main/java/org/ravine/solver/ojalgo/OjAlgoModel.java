package org.ravine.solver.ojalgo;

import java.time.Duration;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** A problem in ojAlgo's terms, always as a minimization. */
final class OjAlgoModel {
    private final Problem problem;
    private final Monitor monitor;
    private final ExpressionsBasedModel model;
    private final IdentityHashMap<ModelEntity<?>, Integer> rowOf = new IdentityHashMap<>();

    OjAlgoModel(Problem problem, Monitor monitor) {
        Library.silence();
        this.problem = problem;
        this.monitor = monitor;
        model = new ExpressionsBasedModel();
        // A search on several threads would not give the same plan each time.
        model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1));
        Expression[] rows = new Expression[problem.rows()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = model.addExpression();
            limit(rows[i], problem.rowLower().get(i), problem.rowUpper().get(i));
            rowOf.put(rows[i], i);
        }
        SparseMatrix matrix = problem.matrix();
        for (int j = 0; j < problem.columns(); j++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            Variable variable = model.addVariable()
                    .weight(problem.sense().sign() * problem.cost().get(j));
            variable.integer(problem.isInteger(j));
            limit(variable, problem.columnLower().get(j), problem.columnUpper().get(j));
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                rows[matrix.index(k)].set(variable, matrix.value(k));
            }
        }
    }

    private static void limit(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }

    /** An interrupted search loses its best plan, so ojAlgo is also given a time limit of its own. */
    Solution solve(Optional<Duration> timeLimit) {
        Duration allowed = timeLimit.filter(limit -> limit.toDays() < 365).orElse(Duration.ofDays(365));
        model.options.time_abort = allowed.toMillis();
        model.options.time_suffice = allowed.toMillis();
        long started = System.nanoTime();
        Optimisation.Result result = model.minimise();
        Optimisation.State state = result.getState();
        Solution claim = Solution.of(status(state));
        // A search that was cut short may still report a verdict.
        if (monitor.shouldStop()) {
            claim = claim.withStatus(Status.CANCELLED);
        } else if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started) + 1 >= allowed.toMillis()) {
            claim = claim.withStatus(Status.LIMIT).withMessage("the time limit was reached");
        } else if (claim.status() == Status.IMPRECISE) {
            claim = claim.withMessage("ojAlgo ended in the state " + state);
        }
        if (state.isFeasible()) {
            double[] plan = new double[problem.columns()];
            Arrays.setAll(plan, result::doubleValue);
            claim = claim.withPlan(Values.of(plan));
        }
        if (problem.features().isEmpty()) {
            return state.isFeasible() ? claim.withDuals(duals(result)) : claim;
        }
        // Its search ends in a wrong optimum or a false "infeasible" on about 1 in 100 small random models, and the
        // engine could not tell. So only the plan is passed on.
        return claim.status().isVerdict()
                ? claim.withStatus(Status.IMPRECISE)
                        .withMessage(
                                "ojAlgo's integer search said " + claim.status().id() + ", which is no proof")
                : claim;
    }

    private static Status status(Optimisation.State state) {
        return switch (state) {
            case OPTIMAL, DISTINCT -> Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
            default -> Status.IMPRECISE;
        };
    }

    /** ojAlgo writes each constraint as "at most", with a multiplier that is not negative. */
    private Values duals(Optimisation.Result result) {
        double[] duals = new double[problem.rows()];
        result.getDualValues().forEach(multiplier -> {
            Integer row = rowOf.get(multiplier.getKey().getKey());
            if (row != null) {
                int side = multiplier.getKey().getValue() == Optimisation.ConstraintType.LOWER ? 1 : -1;
                duals[row] += problem.sense().sign() * side * multiplier.doubleValue();
            }
        });
        return Values.of(duals);
    }
}
