package org.ravine.solver.block.shard;

import java.util.ArrayList;
import java.util.List;
import org.ravine.linalg.dense.Vectors;

/** The directions z that meet some equations a'z = 0, kept as an orthonormal basis of the a. */
public final class Subspace {
    /** A vector that loses all but this share of its length to the basis was in its span. */
    private static final double DEPENDENT = 1e-8;

    private final List<double[]> normals = new ArrayList<>();

    /** Adds an equation, and says whether it was new. */
    public boolean restrict(double[] normal) {
        double[] rest = project(normal);
        double length = Vectors.norm(rest);
        if (length > 0) {
            Vectors.scale(rest, 1 / length);
            normals.add(rest);
        }
        return length > 0;
    }

    /** The nearest of the directions to a vector. It is exactly 0 if only rounding is left. */
    public double[] project(double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] normal : normals) {
                Vectors.add(rest, -Vectors.dot(normal, rest), normal);
            }
        }
        return Vectors.norm(rest) > DEPENDENT * Vectors.norm(vector) ? rest : new double[rest.length];
    }

    /** The number of independent equations. */
    public int rank() {
        return normals.size();
    }

    double[][] equations() {
        return normals.toArray(double[][]::new);
    }
}
