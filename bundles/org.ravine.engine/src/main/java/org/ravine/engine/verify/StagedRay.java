package org.ravine.engine.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.scenario.Picked;
import org.ravine.linalg.scale.Equilibration;

/** Checks a ray that runs through the first stage and the blocks, by the tests of {@link Certificates}. */
final class StagedRay {
    /** The most rows and columns of the blocks through which a ray is still shown. */
    private static final int MOST_SHOWN = 1_000_000;

    private final Problem problem;
    private final Pass pass;
    private final Solution claim;
    private double largest;
    /** The share of the largest entry below which the others were cut off, in the ray that passed. */
    private double noise;

    private long shown;
    /** The units of the first stage and one block, written out. They serve each later block with its matrices. */
    private Factors factors;

    private Scenarios.@Nullable Scenario measured;

    private record Factors(Values firstRows, Values firstColumns, Values rows, Values columns) {}

    StagedRay(Problem problem, Pass pass, Solution claim) {
        this.problem = problem;
        this.pass = pass;
        this.claim = claim;
        factors = factorsWith(problem.scenarios().orElseThrow().count().signum() > 0 ? List.of(0L) : List.of());
    }

    /** The first stage's part, if the whole improves every plan without end. The whole has a largest entry of 1. */
    Optional<Values> check() {
        largest = Values.of(direction(problem, claim)).largest();
        pass.forEach((s, scenario, part) -> largest =
                Math.max(largest, Values.of(direction(scenario.block(), part)).largest()));
        if (!(largest > 0 && Double.isFinite(largest))) {
            return Optional.empty();
        }
        Certificates first = new Certificates(problem, factors.firstRows(), factors.firstColumns());
        for (double cut : Certificates.CUTS) {
            Certificates.Tally tally = new Certificates.Tally();
            double[] d = cleaned(problem, claim, cut);
            first.addRay(tally, d, 1, new Products(problem.rows()));
            pass.forEach((s, scenario, part) -> certificates(s, scenario)
                    .addRay(
                            tally,
                            cleaned(scenario.block(), part, cut),
                            scenario.probability(),
                            Products.byRows(scenario.linking(), d)));
            if (tally.isProof()) {
                noise = cut;
                return Optional.of(Values.of(d));
            }
        }
        return Optional.empty();
    }

    /** After a check that passed, the scenarios that the ray moves, unless they are too many. */
    Optional<Finding.Fault> fault() {
        List<Long> used = new ArrayList<>();
        DoubleStream.Builder steps = DoubleStream.builder();
        Arrays.stream(cleaned(problem, claim, noise)).forEach(steps);
        shown = 0;
        pass.forEach((s, scenario, part) -> {
            double[] d = cleaned(scenario.block(), part, noise);
            if (shown <= MOST_SHOWN && Arrays.stream(d).anyMatch(step -> step != 0)) {
                shown += d.length + scenario.block().rows();
                used.add(s);
                Arrays.stream(d).forEach(steps);
            }
        });
        Solution proof =
                Solution.of(Status.UNBOUNDED).withRay(Values.of(steps.build().toArray()));
        return Optional.of(new Finding.Fault(used, new Finding(proof, null, null, null)))
                .filter(any -> shown <= MOST_SHOWN);
    }

    private static double[] direction(Problem stage, Solution part) {
        return part.ray().map(ray -> Certificates.unblocked(stage, ray)).orElseGet(() -> new double[stage.columns()]);
    }

    private double[] cleaned(Problem stage, Solution part, double cut) {
        double[] d = direction(stage, part);
        Arrays.setAll(d, j -> Math.abs(d[j] / largest) < cut ? 0 : d[j] / largest);
        return d;
    }

    @SuppressWarnings("ReferenceEquality") // scenarios share the matrices that they do not change
    private Certificates certificates(long number, Scenarios.Scenario scenario) {
        Problem block = scenario.block();
        if (measured == null
                || measured.linking() != scenario.linking()
                || measured.block().matrix() != block.matrix()) {
            measured = scenario;
            factors = factorsWith(List.of(number));
        }
        return new Certificates(block, factors.rows(), factors.columns());
    }

    private Factors factorsWith(List<Long> numbers) {
        Equilibration units =
                new Equilibration(Picked.writtenOut(problem, numbers).matrix(), Monitor.NONE);
        double[] rows = units.rows().toArray();
        double[] columns = units.columns().toArray();
        return new Factors(
                Values.of(Arrays.copyOf(rows, problem.rows())),
                Values.of(Arrays.copyOf(columns, problem.columns())),
                Values.of(Arrays.copyOfRange(rows, problem.rows(), rows.length)),
                Values.of(Arrays.copyOfRange(columns, problem.columns(), columns.length)));
    }
}
