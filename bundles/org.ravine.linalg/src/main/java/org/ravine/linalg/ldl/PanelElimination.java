package org.ravine.linalg.ldl;

import java.util.Arrays;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.Vectors;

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
    /** The rows that are being solved, times D: one as it is, or several transposed into a strip. */
    private final double[] scaled;

    /** Whether a pivot has had to be replaced. */
    boolean hasReplaced;

    private int at;
    private int width;

    PanelElimination(Panels panels, double[] factor, double[] pivots, DenseKernel kernel) {
        this.panels = panels;
        this.factor = factor;
        this.pivots = pivots;
        this.kernel = kernel;
        strip = kernel.width();
        scaled = new double[Panels.MAX_WIDTH * strip];
    }

    /** On entry the panel's pivots hold the diagonal of the matrix, whose signs they keep. */
    void eliminate(int panel) {
        width = panels.width(panel);
        at = panels.valueStart[panel];
        int height = panels.height[panel];
        int first = panels.first[panel];
        if (width == 1) {
            pivots[first] = guarded(factor[at], pivots[first]);
            double inverse = 1 / pivots[first];
            for (int r = 1; r < height; r++) {
                factor[at + r] *= inverse;
            }
            return;
        }
        boolean tiled = width >= Panels.PADDED_WIDTH;
        int block = tiled ? strip : width;
        for (int from = 0; from < width; from += block) {
            factorBlock(first, from, Math.min(width, from + block));
        }
        int r = width;
        for (; tiled && 4 * (height - r) > strip; r += strip) {
            solveStrip(r, Math.min(strip, height - r), width);
        }
        for (; r < height; r++) {
            solveRow(r, 0, width);
        }
    }

    /** Finishes some rows of the panel's own square, of which the earlier ones are done. */
    private void factorBlock(int first, int from, int to) {
        if (from > 0) {
            solveStrip(from, to - from, from);
            for (int r = from; r < to; r++) {
                kernel.subtractRow(from, factor, at + r * width, scaled, 0, factor, at + r * width + from);
            }
        }
        for (int r = from; r < to; r++) {
            double taken = solveRow(r, from, r);
            pivots[first + r] = guarded(factor[at + r * width + r] - taken, pivots[first + r]);
            reciprocal[r] = 1 / pivots[first + r];
        }
    }

    /**
     * In a quasi-definite matrix each pivot has the sign of its diagonal entry. One that has cancelled down to
     * rounding noise belongs to a dependent row; a larger one in its place holds that unknown nearly still.
     */
    private double guarded(double pivot, double diagonal) {
        if (pivot / diagonal > NOISE) {
            return pivot;
        }
        hasReplaced = true;
        return Math.copySign(Math.max(BOOST * Math.abs(diagonal), Math.abs(pivot)), diagonal);
    }

    /** Turns a run a of a row's entries into l with l D L' = a, and returns l D l'. */
    private double solveRow(int r, int from, int to) {
        int rowAt = at + r * width;
        double taken = 0;
        for (int c = from; c < to; c++) {
            scaled[c] = factor[rowAt + c] - Vectors.dot(c - from, factor, at + c * width + from, scaled, from);
            factor[rowAt + c] = scaled[c] * reciprocal[c];
            taken += scaled[c] * factor[rowAt + c];
        }
        return taken;
    }

    /** The same for the first entries of several rows at once, by tiles. */
    private void solveStrip(int from, int count, int length) {
        if (count < strip) {
            Arrays.fill(scaled, 0, length * strip, 0);
        }
        for (int t = 0; t < count; t++) {
            int rowAt = at + (from + t) * width;
            for (int c = 0; c < length; c++) {
                scaled[c * strip + t] = factor[rowAt + c];
            }
        }
        for (int c = 0; c < length; c += TILE) {
            int done = c + TILE <= length ? c : 0;
            if (done > 0) {
                int to = c * strip;
                kernel.subtractTile(
                        c,
                        factor,
                        at + c * width,
                        width,
                        scaled,
                        0,
                        scaled,
                        to,
                        to + strip,
                        to + 2 * strip,
                        to + 3 * strip);
            }
            for (int k = Math.max(c, done + 1); k < Math.min(length, c + TILE); k++) {
                kernel.subtractRow(k - done, factor, at + k * width + done, scaled, done * strip, scaled, k * strip);
            }
        }
        for (int t = 0; t < count; t++) {
            int rowAt = at + (from + t) * width;
            for (int c = 0; c < length; c++) {
                factor[rowAt + c] = scaled[c * strip + t] * reciprocal[c];
            }
        }
    }
}
