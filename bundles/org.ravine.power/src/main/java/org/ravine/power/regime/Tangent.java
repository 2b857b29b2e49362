package org.ravine.power.regime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.smooth.Pattern;
import org.ravine.power.ac.SquareSystem;

/** Step 4: B Δy + C Δx = 0 at one state, and so Δy = A Δx with A = -B⁻¹C. */
final class Tangent {
    private final Partition partition;
    private final Pattern pattern;
    private final double[] jacobian;
    private final SquareSystem system;
    private @Nullable SparseMatrix gradients;

    Tangent(Partition partition, Pattern pattern, double[] jacobian, SquareSystem system) {
        this.partition = partition;
        this.pattern = pattern;
        this.jacobian = jacobian;
        this.system = system;
    }

    /** The change -B⁻¹w of the dependents, among all the columns. */
    double[] correction(double[] w) {
        double[] y = system.solve(w);
        double[] change = new double[pattern.columns()];
        for (int d = 0; d < y.length; d++) {
            change[partition.dependents[d]] = -y[d];
        }
        return change;
    }

    /** Completes a change of the controls with that of the dependents. */
    double[] complete(double[] change) {
        double[] w = new double[pattern.rows()];
        pattern.multiply(jacobian, change, w);
        double[] whole = correction(w);
        Vectors.add(whole, 1, change);
        return whole;
    }

    /** The reduced gradient gx - C'B⁻ᵀgy of a limit's column or row, by each control. */
    double[] sensitivities(Limit limit) {
        double[] gradient = gradient(limit);
        double[] multipliers = system.solveTransposed(Arrays.stream(partition.dependents)
                .mapToDouble(j -> gradient[j])
                .toArray());
        double[] reduced = new double[partition.controls.length];
        for (int c = 0; c < reduced.length; c++) {
            int j = partition.controls[c];
            reduced[c] = gradient[j];
            for (int k = pattern.start(j); k < pattern.start(j + 1) && pattern.index(k) < multipliers.length; k++) {
                reduced[c] -= jacobian[k] * multipliers[pattern.index(k)];
            }
        }
        return reduced;
    }

    private double[] gradient(Limit limit) {
        double[] gradient = new double[pattern.columns()];
        if (limit.kind() == Limit.Kind.COLUMN || limit.kind() == Limit.Kind.ACROSS) {
            gradient[limit.other()] = limit.kind() == Limit.Kind.ACROSS ? -1 : 0;
            gradient[limit.index()] = 1;
            return gradient;
        }
        if (gradients == null) {
            gradients = pattern.toMatrix(jacobian).transpose();
        }
        for (int k = gradients.start(limit.index()); k < gradients.start(limit.index() + 1); k++) {
            gradient[gradients.index(k)] = gradients.value(k);
        }
        return gradient;
    }
}
