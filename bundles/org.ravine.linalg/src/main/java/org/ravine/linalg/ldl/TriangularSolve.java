package org.ravine.linalg.ldl;

import org.ravine.linalg.dense.Vectors;

/**
 * Solves L D L' x = b. It is bound by memory, so it needs no vector code; taking four rows at a time gives four
 * independent sums, and passes over x a quarter as often.
 */
final class TriangularSolve {
    private final Panels panels;
    private final int[] row;
    private final double[] factor;
    private final double[] pivots;

    TriangularSolve(Panels panels, double[] factor, double[] pivots) {
        this.panels = panels;
        row = panels.row;
        this.factor = factor;
        this.pivots = pivots;
    }

    void solve(double[] x) {
        for (int panel = 0; panel < panels.count; panel++) {
            forward(panel, x);
        }
        for (int k = 0; k < pivots.length; k++) {
            x[k] /= pivots[k];
        }
        for (int panel = panels.count - 1; panel >= 0; panel--) {
            backward(panel, x);
        }
    }

    private void forward(int panel, double[] x) {
        int first = panels.first[panel];
        int width = panels.width(panel);
        int rows = panels.rowStart[panel];
        int at = panels.valueStart[panel];
        int height = panels.height[panel];
        if (width == 1) {
            double known = x[first];
            for (int r = 1; r < height; r++) {
                x[row[rows + r]] -= factor[at + r] * known;
            }
            return;
        }
        int r = 1;
        while (r < height) {
            if (r >= width && r + 4 <= height) {
                forwardFour(at + r * width, width, first, rows + r, x);
                r += 4;
            } else {
                x[row[rows + r]] -= Vectors.dot(Math.min(r, width), factor, at + r * width, x, first);
                r++;
            }
        }
    }

    private void forwardFour(int at, int width, int first, int rows, double[] x) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int at1 = at + width;
        int at2 = at1 + width;
        int at3 = at2 + width;
        for (int k = 0; k < width; k++) {
            double known = x[first + k];
            s0 += factor[at + k] * known;
            s1 += factor[at1 + k] * known;
            s2 += factor[at2 + k] * known;
            s3 += factor[at3 + k] * known;
        }
        x[row[rows]] -= s0;
        x[row[rows + 1]] -= s1;
        x[row[rows + 2]] -= s2;
        x[row[rows + 3]] -= s3;
    }

    private void backward(int panel, double[] x) {
        int first = panels.first[panel];
        int width = panels.width(panel);
        int rows = panels.rowStart[panel];
        int at = panels.valueStart[panel];
        int height = panels.height[panel];
        if (width == 1) {
            double sum = 0;
            for (int r = 1; r < height; r++) {
                sum += factor[at + r] * x[row[rows + r]];
            }
            x[first] -= sum;
            return;
        }
        int r = width;
        for (; r + 4 <= height; r += 4) {
            backwardFour(at + r * width, width, first, rows + r, x);
        }
        for (; r < height; r++) {
            backwardOne(at + r * width, width, first, x[row[rows + r]], x);
        }
        for (r = width - 1; r > 0; r--) {
            backwardOne(at + r * width, r, first, x[first + r], x);
        }
    }

    private void backwardFour(int at, int width, int first, int rows, double[] x) {
        double x0 = x[row[rows]];
        double x1 = x[row[rows + 1]];
        double x2 = x[row[rows + 2]];
        double x3 = x[row[rows + 3]];
        int at1 = at + width;
        int at2 = at1 + width;
        int at3 = at2 + width;
        for (int k = 0; k < width; k++) {
            x[first + k] -=
                    (factor[at + k] * x0 + factor[at1 + k] * x1) + (factor[at2 + k] * x2 + factor[at3 + k] * x3);
        }
    }

    private void backwardOne(int at, int length, int first, double known, double[] x) {
        for (int k = 0; k < length; k++) {
            x[first + k] -= factor[at + k] * known;
        }
    }
}
