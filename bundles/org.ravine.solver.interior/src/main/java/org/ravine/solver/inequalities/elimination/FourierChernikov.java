package org.ravine.solver.inequalities.elimination;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService.Sieve;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Solves a linear program, or projects its plans, by {@link Elimination}. */
public final class FourierChernikov {
    public static final Option<Integer> ROWS =
            Option.integer("rows", 20_000, 1, 100_000_000, "the most inequalities to which elimination may grow");

    /** A contradiction 0 ≤ b needs a b below 0 by this share of its largest term. */
    private static final double MARGIN = 1e-9;

    private final Problem problem;
    private final Given given;
    private final int cap;
    private final Monitor monitor;

    /** Whether a clear contradiction was passed over, because the monitor did not take it for a proof. */
    private boolean isDoubtful;

    private FourierChernikov(Problem problem, Options options, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        given = new Given(problem);
        cap = options.get(ROWS);
    }

    /**
     * Adds c'x ≤ z, and eliminates every x. What is left are lower bounds on z. The greatest is the optimum, and its
     * multipliers are the duals; if there is none, there is a ray.
     */
    public static Solution solve(Problem problem, Options options, Monitor monitor) {
        return new FourierChernikov(problem, options, monitor).solve();
    }

    /** Eliminates all but the given columns. */
    public static Projection project(Problem problem, BitSet columns, Sieve sieve, Options options, Monitor monitor) {
        return new FourierChernikov(problem, options, monitor).project(columns, sieve);
    }

    private Solution solve() {
        given.addObjective();
        Elimination elimination = allBut(new BitSet(), this::refutes);
        Solution claim;
        try {
            claim = elimination.run(given).map(this::refutation).orElseGet(() -> best(elimination));
        } catch (Elimination.Overgrown e) {
            claim = Solution.of(Status.LIMIT).withMessage(overgrown(elimination));
        } catch (CancellationException e) {
            claim = Solution.of(Status.CANCELLED);
        }
        if (isDoubtful && claim.status() == Status.OPTIMAL && !monitor.accepts(claim)) {
            claim = claim.withStatus(Status.IMPRECISE).withMessage("a contradiction was found, but is no proof");
        }
        return claim.withIterations(elimination.steps.size());
    }

    private boolean refutes(Row contradiction) {
        isDoubtful |= isClear(contradiction);
        return isClear(contradiction) && monitor.accepts(refutation(contradiction));
    }

    private Elimination allBut(BitSet kept, Predicate<Row> refutes) {
        BitSet doomed = (BitSet) kept.clone();
        doomed.flip(0, problem.columns());
        return new Elimination(problem.columns() + 1, doomed, cap, refutes, monitor);
    }

    private static boolean isClear(Row contradiction) {
        return -contradiction.bound() > MARGIN * contradiction.limit().size[0];
    }

    private Solution refutation(Row contradiction) {
        return Solution.of(Status.INFEASIBLE).withFarkas(given.multipliers(contradiction, 1));
    }

    private Solution best(Elimination elimination) {
        int z = problem.columns();
        Optional<Row> tightest =
                elimination.inequalities().stream().max(Comparator.comparingDouble(row -> row.bound() / row.at(z)));
        if (tightest.isEmpty()) {
            return Solution.of(Status.UNBOUNDED)
                    .withPlan(substituteBack(elimination.steps, 0, 1))
                    .withRay(substituteBack(elimination.steps, -1, 0));
        }
        Row row = tightest.get();
        return Solution.of(Status.OPTIMAL)
                .withPlan(substituteBack(elimination.steps, row.bound() / row.at(z), 1))
                .withDuals(given.multipliers(row, -problem.sense().sign() / row.at(z)));
    }

    private Values substituteBack(List<Step> steps, double z, double share) {
        double[] x = new double[problem.columns() + 1];
        x[problem.columns()] = z;
        for (int k = steps.size() - 1; k >= 0; k--) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            x[steps.get(k).variable()] = steps.get(k).choose(x, share);
        }
        return Values.of(Arrays.copyOf(x, problem.columns()));
    }

    private String overgrown(Elimination elimination) {
        return "elimination grew past " + cap + " inequalities, with " + elimination.steps.size()
                + " of the variables gone; the option " + ROWS.key() + " raises the cap";
    }

    private Projection project(BitSet columns, Sieve sieve) {
        Elimination elimination = allBut(columns, FourierChernikov::isClear);
        BitSet all = new BitSet();
        all.set(0, problem.columns());
        elimination.siftBy(rows -> sieve.neededRows(
                system(Status.OPTIMAL, List.of(), rows, all).problem().orElseThrow()));
        try {
            return elimination
                    .run(given)
                    .map(contradiction -> system(Status.INFEASIBLE, List.of(), List.of(contradiction), columns))
                    .orElseGet(
                            () -> system(Status.OPTIMAL, elimination.equations(), elimination.inequalities(), columns));
        } catch (Elimination.Overgrown e) {
            return Projection.none(Status.LIMIT, overgrown(elimination));
        }
    }

    private Projection system(Status status, List<Row> equations, List<Row> inequalities, BitSet columns) {
        int[] kept = columns.stream().toArray();
        List<Row> rows = new ArrayList<>(equations);
        rows.addAll(inequalities);
        SparseMatrix.Builder entries = SparseMatrix.builder();
        double[] lower = new double[rows.size()];
        double[] upper = new double[rows.size()];
        Map<Limit, List<Limit>> origins = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Terms a = row.coefficients();
            for (int k = 0; k < a.index.length; k++) {
                entries.add(i, Arrays.binarySearch(kept, a.index[k]), a.value[k]);
            }
            lower[i] = i < equations.size() ? row.bound() : NEGATIVE_INFINITY;
            upper[i] = row.bound();
            origins.put(new Limit(Limit.Owner.CONSTRAINT, i, Limit.Side.UPPER), given.origins(row));
            if (i < equations.size()) {
                origins.put(new Limit(Limit.Owner.CONSTRAINT, i, Limit.Side.LOWER), given.origins(row.negated()));
            }
        }
        Problem system = Problem.builder(entries.build(rows.size(), kept.length))
                .rowBounds(Values.of(lower), Values.of(upper))
                .columnBounds(
                        Values.filled(kept.length, NEGATIVE_INFINITY), Values.filled(kept.length, POSITIVE_INFINITY))
                .build();
        return new Projection(status, "", Optional.of(system), origins);
    }
}
