package org.ravine.solver.integer.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.solver.integer.model.Lp;
import org.ravine.solver.integer.model.Numbers;

/** Cuts from the rows of the tableau whose basic variable should be whole, and is not. */
final class TableauCuts {
    private static final int MOST_ROWS = 300;

    /** A multiplier below this share of the largest is left out. Any choice of them gives a true equation. */
    private static final double SMALLEST = 1e-10;

    private final Lp lp;
    private final Generator generator;

    private record Source(int position, double step, double score) {}

    TableauCuts(Lp lp, Generator generator) {
        this.lp = lp;
        this.generator = generator;
    }

    void separate(long budget, Monitor monitor) {
        List<Source> sources = new ArrayList<>();
        for (int p = 0; p < lp.rows.size() && !monitor.shouldStop(); p++) {
            int v = lp.simplex.basicAt(p);
            double step = generator.substitution.step(v);
            double f = step > 0 ? Numbers.fraction(lp.values()[v] / step) : 0;
            if (f > 0.01 && f < 0.99) {
                // The cut's violation over its norm is roughly this.
                double squares = lp.simplex.inverseRow(p).squaredNorm() / (step * step);
                sources.add(new Source(p, step, f * (1 - f) / squares));
            }
        }
        sources.sort(Comparator.comparingDouble(source -> -source.score()));
        long end = generator.work + budget;
        for (int k = 0; k < Math.min(MOST_ROWS, sources.size()) && generator.work < end && !monitor.shouldStop(); k++) {
            sum(sources.get(k));
            generator.gomory();
            generator.separate(1);
            generator.separate(-1);
        }
    }

    private void sum(Source source) {
        SparseVector multipliers = lp.simplex.inverseRow(source.position());
        double least = SMALLEST * Math.sqrt(multipliers.squaredNorm());
        generator.sum.clear();
        for (int k = 0; k < multipliers.count; k++) {
            int i = multipliers.index[k];
            if (Math.abs(multipliers.value[i]) > least) {
                generator.addRow(i, multipliers.value[i] / source.step());
            }
        }
    }
}
