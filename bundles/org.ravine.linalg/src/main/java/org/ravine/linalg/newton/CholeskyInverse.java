package org.ravine.linalg.newton;

import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.dense.Vectors;

/** The Newton system by LDL', in the form that its analysis chose. */
final class CholeskyInverse implements Inverse {
    /** Vector code is slow until it is compiled, which a factorization smaller than this does not repay. */
    private static final double VECTOR_FLOPS = 1e6;

    private final Form form;
    private final CondensedSystem condensed;
    private final double[] negated;

    CholeskyInverse(Analysis analysis, Means means) {
        form = analysis.form();
        DenseKernel kernel = analysis.tree().flops() < VECTOR_FLOPS ? new PortableKernel() : means.kernel();
        condensed = new CondensedSystem(analysis, kernel, means.team(), means.monitor());
        negated = new double[form.transposed() ? form.matrix().columns() : 0];
    }

    @Override
    public void factorize(double[] d, double[] e, double shift) {
        if (form.transposed()) {
            condensed.factorize(e, d, shift);
        } else {
            condensed.factorize(d, e, shift);
        }
    }

    @Override
    public void solve(double[] f, double[] g, double[] x, double[] y) {
        if (!form.transposed()) {
            condensed.solve(f, g, x, y);
            return;
        }
        // The same system reads [-E A; A' D] [y; -x] = [-g; f].
        for (int i = 0; i < g.length; i++) {
            negated[i] = -g[i];
        }
        condensed.solve(negated, f, y, x);
        Vectors.scale(x, -1);
    }

    @Override
    public String toString() {
        return form.toString();
    }
}
