package org.ravine.solver.inequalities.search;

import java.util.Arrays;
import org.ravine.linalg.newton.Means;
import org.ravine.path.Program;
import org.ravine.solver.interior.form.Orthant;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;
import org.ravine.solver.interior.form.Standardization;

/**
 * Minimizes α subject to A x + α r = b and x ≥ 0, from α = 1 and the residual r of the start. That is affine scaling
 * with no costs: u = α (A X² A')⁻¹ r, Δx = X² A'u, and a step λ ≤ 1 leaves (1 - λ) α.
 */
final class OneVariable {
    private final Side side;
    private final double gamma;

    /** Takes the primal side of a form whose costs are 0. */
    OneVariable(Side side, double gamma) {
        this.side = side;
        this.gamma = gamma;
    }

    /** Returns λ. */
    double step() {
        Arrays.fill(side.pair().u, 0);
        side.linearize(j -> side.v[j] * side.v[j], false);
        side.blend(1, 0);
        double lambda = Search.length(Orthant.reach(side.v, side.step), gamma);
        return side.move(lambda) ? lambda : Double.NaN;
    }

    /** The method on a program. */
    static Search on(Program program, double gamma, Means means) {
        Standardization standard = new Standardization(program, 1, means);
        Pair pair = standard.guess();
        OneVariable method = new OneVariable(Side.primal(standard.form(), pair, means), gamma);
        return new Search() {
            @Override
            public void step() {
                method.step();
            }

            @Override
            public void read(double[] plan, double[] multipliers) {
                standard.restore(pair, plan, multipliers);
            }
        };
    }
}
