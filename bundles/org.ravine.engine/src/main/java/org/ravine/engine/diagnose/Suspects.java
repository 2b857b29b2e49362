package org.ravine.engine.diagnose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.Verifier;

/** Finds scenarios in which a plan fails. They only guide the choice of a part, so the answers are not checked. */
final class Suspects {
    private static final double GOLDEN = 0.6180339887;

    private Suspects() {}

    /**
     * Some of those outside the part. They are taken from all over the list, as in Clarkson's method: a plan that suits
     * a random choice of them suits most of the others.
     */
    static List<Long> of(Part part, Values plan, int most, Panel panel) {
        List<Long> found = new ArrayList<>();
        Optional<Panel.Specialist<SimplexService>> simplex = panel.specialist(SimplexService.class);
        if (simplex.isEmpty()) {
            return found;
        }
        double[] x = Arrays.copyOf(plan.toArray(), part.whole.columns());
        Set<Long> taken = new HashSet<>(part.numbers);
        long count = part.count();
        long stride = stride(count);
        Options options = simplex.get().options();
        for (long k = 0; k < count && found.size() < most && !panel.supervisor().shouldStop(); k++) {
            long number = k * stride % count;
            if (taken.contains(number)) {
                continue;
            }
            Problem block = under(part.scenarios.get(number), x);
            Options fitting = options.start()
                            .filter(basis -> basis.rows().size() == block.rows()
                                    && basis.columns().size() == block.columns())
                            .isPresent()
                    ? options
                    : simplex.get().options();
            Solution claim = Verifier.crossings(block).isEmpty()
                    ? simplex.get().service().solve(block, fitting, panel.supervisor())
                    : Solution.of(Status.INFEASIBLE);
            options = claim.basis().map(options::withStart).orElse(options);
            if (claim.status() == Status.INFEASIBLE) {
                found.add(number);
            }
        }
        return found;
    }

    /** A step that reaches every number once, and spreads them evenly. */
    private static long stride(long count) {
        long stride = (long) (GOLDEN * count) + 1;
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).equals(BigInteger.ONE)) {
            stride++;
        }
        return stride;
    }

    /** The limits of a block once the first stage is decided. */
    private static Problem under(Scenarios.Scenario scenario, double[] x) {
        Problem block = scenario.block();
        double[] used = new double[block.rows()];
        scenario.linking().multiply(x, used);
        return Problem.builder(block.matrix())
                .columnBounds(block.columnLower(), block.columnUpper())
                .rowBounds(less(block.rowLower(), used), less(block.rowUpper(), used))
                .build();
    }

    private static Values less(Values limits, double[] used) {
        double[] left = new double[used.length];
        Arrays.setAll(left, i -> limits.get(i) - used[i]);
        return Values.of(left);
    }
}
