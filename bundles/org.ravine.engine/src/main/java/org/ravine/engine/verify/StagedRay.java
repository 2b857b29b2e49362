package org.ravine.engine.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.engine.scenario.Picked;
import org.ravine.linalg.scale.Equilibration;

/** Checks a ray that runs through the first stage and the blocks, by the tests of {@link Certificates}. */
final class StagedRay {
    private final Problem problem;
    private final Pass pass;
    private final Solution claim;
    private double largest;
    /** The units of the first stage and one block, written out. They serve each later block of that size. */
    private Factors factors;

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
                return Optional.of(Values.of(d));
            }
        }
        return Optional.empty();
    }

    private static double[] direction(Problem stage, Solution part) {
        return part.ray().map(ray -> Certificates.unblocked(stage, ray)).orElseGet(() -> new double[stage.columns()]);
    }

    private double[] cleaned(Problem stage, Solution part, double cut) {
        double[] d = direction(stage, part);
        Arrays.setAll(d, j -> Math.abs(d[j] / largest) < cut ? 0 : d[j] / largest);
        return d;
    }

    private Certificates certificates(long number, Scenarios.Scenario scenario) {
        Problem block = scenario.block();
        if (factors.rows().size() != block.rows() || factors.columns().size() != block.columns()) {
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
