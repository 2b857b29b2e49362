package org.ravine.linalg.newton;

import org.ravine.linalg.dense.Vectors;

/**
 * Iterative refinement by conjugate residuals: each correction from the factorization is combined with the earlier
 * ones so that the residual is least. Where plain refinement crawls, because the factorization has damped a few
 * directions, this removes one such direction in each pass.
 */
final class Refinement {
    private static final int MAX_PASSES = 6;

    private final NewtonSystem system;
    private final Pair residual;
    private final Pair[] corrections = new Pair[MAX_PASSES];
    /** The system's matrix times each correction; these are kept orthonormal. */
    private final Pair[] images = new Pair[MAX_PASSES];

    private double columnWeight;
    private double rowWeight;

    /** A vector of the system: a part for the columns and a part for the rows. */
    private static final class Pair {
        final double[] x;
        final double[] y;

        Pair(int columns, int rows) {
            x = new double[columns];
            y = new double[rows];
        }

        void add(double factor, Pair other) {
            Vectors.add(x, factor, other.x);
            Vectors.add(y, factor, other.y);
        }

        void scale(double factor) {
            Vectors.scale(x, factor);
            Vectors.scale(y, factor);
        }
    }

    Refinement(NewtonSystem system, int columns, int rows) {
        this.system = system;
        residual = new Pair(columns, rows);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            corrections[pass] = new Pair(columns, rows);
            images[pass] = new Pair(columns, rows);
        }
    }

    double refine(double[] f, double[] g, double[] x, double[] y, double fTolerance, double gTolerance) {
        columnWeight = 1 / fTolerance;
        rowWeight = 1 / gTolerance;
        system.multiply(x, y, residual.x, residual.y);
        residual.scale(-1);
        Vectors.add(residual.x, 1, f);
        Vectors.add(residual.y, 1, g);
        double error = error();
        for (int pass = 0; pass < MAX_PASSES && error > 1; pass++) {
            Pair correction = corrections[pass];
            Pair image = images[pass];
            system.solve(residual.x, residual.y, correction.x, correction.y);
            system.multiply(correction.x, correction.y, image.x, image.y);
            for (int earlier = 0; earlier < pass; earlier++) {
                double overlap = dot(image, images[earlier]);
                image.add(-overlap, images[earlier]);
                correction.add(-overlap, corrections[earlier]);
            }
            double norm = Math.sqrt(dot(image, image));
            double length = dot(residual, image) / norm;
            // A correction that removes next to nothing of the residual is rounding noise, and may be huge.
            if (!(length * length > 0.1 * dot(residual, residual))) {
                break;
            }
            image.scale(1 / norm);
            correction.scale(1 / norm);
            Vectors.add(x, length, correction.x);
            Vectors.add(y, length, correction.y);
            residual.add(-length, image);
            error = error();
        }
        return error;
    }

    private double dot(Pair a, Pair b) {
        return columnWeight * columnWeight * Vectors.dot(a.x, b.x) + rowWeight * rowWeight * Vectors.dot(a.y, b.y);
    }

    private double error() {
        return Math.max(columnWeight * Vectors.largest(residual.x), rowWeight * Vectors.largest(residual.y));
    }
}
