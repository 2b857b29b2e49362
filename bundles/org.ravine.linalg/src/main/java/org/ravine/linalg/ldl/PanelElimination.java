package org.ravine.linalg.ldl;

import java.util.Arrays;
import org.ravine.linalg.dense.DenseKernel;

/** One thread's means of factorizing a panel that has had all its updates. */
final class PanelElimination {
    /** A pivot below this share of its diagonal entry is rounding noise, and is replaced by the larger share. */
    private static final double NOISE = 1e-15;

    private static final double BOOST = 1e-10;
    private static final int TILE = DenseKernel.TILE_ROWS;

    private final Panels panels;
    private final double[] factor;
    private final double[] pivots;
    private final DenseKernel kernel;
    private final int strip;
    private final double[] reciprocal = new double[Panels.MAX_WIDTH];
    private final double[] work;
    private final double[] scratch;

    PanelElimination(Panels panels, double[] factor, double[] pivots, DenseKernel kernel) {
        this.panels = panels;
        this.factor = factor;
        this.pivots = pivots;
        this.kernel = kernel;
        strip = kernel.width();
        work = new double[Panels.MAX_WIDTH * strip];
        scratch = new double[strip];
    }

    /** On entry the panel's pivots hold the diagonal of the matrix, whose signs they keep. */
    void eliminate(int panel) {
        int width = panels.width(panel);
        int height = panels.height[panel];
        int at = panels.valueStart[panel];
        int first = panels.first[panel];
        if (width == 1) {
            pivots[first] = guarded(factor[at], pivots[first]);
            double inverse = 1 / pivots[first];
            for (int r = 1; r < height; r++) {
                factor[at + r] *= inverse;
            }
            return;
        }
        for (int r = 0; r < width; r++) {
            double taken = solveRow(at, width, r, r);
            pivots[first + r] = guarded(factor[at + r * width + r] - taken, pivots[first + r]);
            reciprocal[r] = 1 / pivots[first + r];
        }
        int r = width;
        if (width >= Panels.PADDED_WIDTH) {
            for (; 4 * (height - r) > strip; r += strip) {
                solveStrip(at, width, r, Math.min(strip, height - r));
            }
        }
        for (; r < height; r++) {
            solveRow(at, width, r, width);
        }
    }

    /**
     * In a quasi-definite matrix each pivot has the sign of its diagonal entry. One that has cancelled down to
     * rounding noise belongs to a dependent row; a larger one in its place holds that unknown nearly still.
     */
    private static double guarded(double pivot, double diagonal) {
        return pivot / diagonal > NOISE
                ? pivot
                : Math.copySign(Math.max(BOOST * Math.abs(diagonal), Math.abs(pivot)), diagonal);
    }

    /** Turns the first entries a of a row into l with l D L' = a, and returns l D l'. */
    private double solveRow(int at, int width, int r, int length) {
        int rowAt = at + r * width;
        double taken = 0;
        for (int c = 0; c < length; c++) {
            double scaled = factor[rowAt + c] - Runs.dot(kernel, c, factor, at + c * width, work, 0, scratch);
            work[c] = scaled;
            factor[rowAt + c] = scaled * reciprocal[c];
            taken += scaled * factor[rowAt + c];
        }
        return taken;
    }

    /** The same for several rows at once: transposed into a strip, they are solved by tiles. */
    private void solveStrip(int at, int width, int from, int count) {
        if (count < strip) {
            Arrays.fill(work, 0, width * strip, 0);
        }
        for (int t = 0; t < count; t++) {
            int rowAt = at + (from + t) * width;
            for (int c = 0; c < width; c++) {
                work[c * strip + t] = factor[rowAt + c];
            }
        }
        for (int c = 0; c < width; c += TILE) {
            int done = c > 0 && c + TILE <= width ? c : 0;
            if (done > 0) {
                int to = c * strip;
                kernel.subtractTile(
                        c,
                        factor,
                        at + c * width,
                        width,
                        work,
                        0,
                        work,
                        to,
                        to + strip,
                        to + 2 * strip,
                        to + 3 * strip);
            }
            for (int k = Math.max(c, done + 1); k < Math.min(width, c + TILE); k++) {
                kernel.subtractRow(k - done, factor, at + k * width + done, work, done * strip, work, k * strip);
            }
        }
        for (int t = 0; t < count; t++) {
            int rowAt = at + (from + t) * width;
            for (int c = 0; c < width; c++) {
                factor[rowAt + c] = work[c * strip + t] * reciprocal[c];
            }
        }
    }
}
