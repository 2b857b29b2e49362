package org.ravine.linalg.newton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;

/** The normal equations by conjugate directions. A solve starts from what y holds: the last iteration's answer. */
final class ConjugateInverse implements Inverse {
    private static final double ACCURACY = 1e-10;

    /** With a partly updated inverse as their guide, the directions should need no more steps than this. */
    private static final int GUIDED_STEPS = 30;

    private final NormalMatrix normal;
    private final @Nullable PartialUpdate guide;
    private final ConjugateDirections directions;
    private final double[] side;

    /** Without a Cholesky factorization to update, the preconditioner is the diagonal. */
    ConjugateInverse(Blocks blocks, @Nullable Inverse cholesky, Monitor monitor) {
        normal = new NormalMatrix(blocks);
        guide = cholesky == null ? null : new PartialUpdate(normal, cholesky);
        side = new double[blocks.matrix().rows()];
        directions = new ConjugateDirections(
                side.length, normal::multiply, guide == null ? normal::divideByDiagonal : guide::solve, monitor);
    }

    @Override
    public void factorize(double[] d, double[] e, double shift) {
        normal.set(d, e);
        if (guide != null) {
            guide.follow(shift);
        }
    }

    @Override
    public void solve(double[] f, double[] g, double[] x, double[] y) {
        normal.condense(f, g, side);
        if (guide == null) {
            directions.solve(side, y, ACCURACY, directions.patience());
        } else if (!directions.solve(side, y, ACCURACY, GUIDED_STEPS) && guide.renew()) {
            Arrays.fill(y, 0);
            directions.solve(side, y, ACCURACY, GUIDED_STEPS);
        }
        normal.expand(f, y, x);
    }

    @Override
    public String toString() {
        return guide == null ? "conjugate directions" : guide.toString();
    }
}
