package org.ravine.solver.integer.search;

import java.util.Arrays;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Ranking;

/** Heuristics that fix most integer columns, and give what is left a small search of its own. */
final class Neighbourhoods {
    /** With a smaller share fixed, the rest is hardly easier than the whole. */
    private static final double LEAST_FIXED = 0.35;

    private static final int NODES = 500;

    private final Round round;
    private final Model model;
    private final Domain domain;
    private final Incumbent incumbent;

    /** The columns left free, for each on which the two points differ. It adapts to how the searches end. */
    private double breadth = 1;

    Neighbourhoods(Round round) {
        this.round = round;
        model = round.model;
        domain = round.domain;
        incumbent = round.context.incumbent;
    }

    /** RENS (Berthold): the best rounding of the last optimum. Returns its effort in pivots. */
    long aroundRelaxation(long pivots) {
        double[] lower = domain.rootLower.clone();
        double[] upper = domain.rootUpper.clone();
        double[] x = round.lp.values();
        for (int j : model.integers) {
            lower[j] = Math.max(lower[j], Math.floor(x[j] + Numbers.WHOLE));
            upper[j] = Math.min(upper[j], Math.ceil(x[j] - Numbers.WHOLE));
        }
        boolean isSmall = round.lp.fractionals <= (1 - LEAST_FIXED) * model.integers.length;
        return isSmall ? explore(lower, upper, pivots).effort() : 50;
    }

    /** RINS (Danna, Rothberg and Le Pape): fixes what the last optimum and the best plan agree on. */
    long aroundIncumbent(long pivots) {
        double[] x = round.lp.values();
        double[] freedom = new double[model.width];
        int differing = 0;
        for (int j : model.integers) {
            double difference = Math.abs(incumbent.valueOf(model, j) - x[j]);
            double price = domain.isFixed(j) ? 0 : Math.abs(round.lp.simplex.reducedCost(j));
            double chance = 0.2 + round.context.random.nextDouble();
            differing += difference > Numbers.WHOLE ? 1 : 0;
            freedom[j] = difference > Numbers.WHOLE ? difference * chance : -(price + 1e-6) * chance;
        }
        int[] order = Ranking.descending(
                Arrays.stream(model.integers)
                        .filter(j -> domain.rootLower[j] < domain.rootUpper[j])
                        .toArray(),
                j -> freedom[j]);
        double[] lower = domain.rootLower.clone();
        double[] upper = domain.rootUpper.clone();
        for (int k = (int) Math.min(breadth * differing, (1 - LEAST_FIXED) * order.length); k < order.length; k++) {
            int j = order[k];
            double value = Math.rint(incumbent.valueOf(model, j));
            if (lower[j] <= value && value <= upper[j]) {
                lower[j] = value;
                upper[j] = value;
            }
        }
        int version = incumbent.version;
        Visit visit = explore(lower, upper, pivots);
        if (incumbent.version == version) {
            breadth = Math.max(0.3, Math.min(50, visit.isExhaustive() ? 1.4 * breadth : 0.7 * breadth));
        }
        return visit.effort();
    }

    private record Visit(long effort, boolean isExhaustive) {}

    private Visit explore(double[] lower, double[] upper, long pivots) {
        double gap = incumbent.value - round.search.bound();
        double target = Double.isFinite(gap) ? Math.min(round.cutoff(), incumbent.value - 0.01 * gap) : round.cutoff();
        Search search = new Search(round.search, target, NODES, pivots);
        Ending ending = search.run(round.part(lower, upper));
        round.search.count(search);
        // Presolve and setting up cost about this many pivots.
        return new Visit(300 + search.pivots() / 2 + 2 * search.nodes, ending == Ending.FINISHED);
    }
}
