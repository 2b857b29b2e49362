package org.ravine.linalg.ldl;

import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.dense.Vectors;

/** One panel's share of a triangular solve. Taking four rows at a time passes over x a quarter as often. */
final class PanelSolve {
    /** In narrower panels, a call of the kernel costs more than it gains. */
    private static final int KERNEL_WIDTH = 16;

    private final Panels panels;
    private final int[] row;
    private final double[] factor;
    private final DenseKernel wide;
    private final PortableKernel narrow = new PortableKernel();

    PanelSolve(Panels panels, double[] factor, DenseKernel kernel) {
        this.panels = panels;
        row = panels.row;
        this.factor = factor;
        wide = kernel;
    }

    /** Goes forward through a run of panels. */
    void forward(int from, int to, double[] x) {
        for (int panel = from; panel < to; panel++) {
            int width = panels.width(panel);
            if (width == 1) {
                double known = x[panels.first[panel]];
                int rows = panels.rowStart[panel];
                int at = panels.valueStart[panel];
                for (int r = 1, height = panels.height[panel]; r < height; r++) {
                    x[row[rows + r]] -= factor[at + r] * known;
                }
            } else {
                forwardSquare(panel, x);
                forwardRows(panel, width, panels.height[panel], x);
            }
        }
    }

    /** Finishes the panel's own unknowns. */
    void forwardSquare(int panel, double[] x) {
        int first = panels.first[panel];
        int width = panels.width(panel);
        for (int r = 1, at = panels.valueStart[panel] + width; r < width; r++, at += width) {
            x[first + r] -= Vectors.dot(r, factor, at, x, first);
        }
    }

    /** Takes them out of some of the rows below. */
    void forwardRows(int panel, int from, int to, double[] x) {
        int first = panels.first[panel];
        int width = panels.width(panel);
        int rows = panels.rowStart[panel];
        int at = panels.valueStart[panel];
        int r = from;
        for (; r + DenseKernel.TILE_ROWS <= to; r += DenseKernel.TILE_ROWS) {
            if (width < KERNEL_WIDTH) {
                narrow.subtractDots(width, factor, at + r * width, x, first, row, rows + r);
            } else {
                wide.subtractDots(width, factor, at + r * width, x, first, row, rows + r);
            }
        }
        for (; r < to; r++) {
            x[row[rows + r]] -= Vectors.dot(width, factor, at + r * width, x, first);
        }
    }

    /** Goes backward through a run of panels. */
    void backward(int from, int to, double[] x) {
        for (int panel = to - 1; panel >= from; panel--) {
            int width = panels.width(panel);
            if (width == 1) {
                double sum = 0;
                int rows = panels.rowStart[panel];
                int at = panels.valueStart[panel];
                for (int r = 1, height = panels.height[panel]; r < height; r++) {
                    sum += factor[at + r] * x[row[rows + r]];
                }
                x[panels.first[panel]] -= sum;
            } else {
                backwardRows(panel, width, panels.height[panel], x, x);
                backwardSquare(panel, x);
            }
        }
    }

    /** Takes the unknowns of some of the rows below out of the panel's own places in {@code sum}. */
    void backwardRows(int panel, int from, int to, double[] x, double[] sum) {
        int first = panels.first[panel];
        int width = panels.width(panel);
        int rows = panels.rowStart[panel];
        int at = panels.valueStart[panel];
        int r = from;
        for (; r + DenseKernel.TILE_ROWS <= to; r += DenseKernel.TILE_ROWS) {
            if (width < KERNEL_WIDTH) {
                narrow.subtractMultiples(width, factor, at + r * width, x, row, rows + r, sum, first);
            } else {
                wide.subtractMultiples(width, factor, at + r * width, x, row, rows + r, sum, first);
            }
        }
        for (; r < to; r++) {
            subtract(at + r * width, width, x[row[rows + r]], sum, first);
        }
    }

    void backwardSquare(int panel, double[] x) {
        int first = panels.first[panel];
        int width = panels.width(panel);
        for (int r = width - 1; r > 0; r--) {
            subtract(panels.valueStart[panel] + r * width, r, x[first + r], x, first);
        }
    }

    private void subtract(int at, int length, double known, double[] sum, int first) {
        for (int k = 0; k < length; k++) {
            sum[first + k] -= factor[at + k] * known;
        }
    }
}
