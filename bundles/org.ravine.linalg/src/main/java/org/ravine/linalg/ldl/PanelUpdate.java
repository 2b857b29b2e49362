package org.ravine.linalg.ldl;

import java.util.Arrays;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.Vectors;

/** One thread's means of subtracting L D L' of a finished panel from a later one. */
final class PanelUpdate {
    private static final int TILE = DenseKernel.TILE_ROWS;
    /** This many rows of the source stay in the second-level cache while the strips pass over them. */
    private static final int CHUNK = 16 * TILE;
    /** Below this many multiply-adds for each row, packing costs more than the kernel gains. */
    private static final int KERNEL_WORK = 24;

    private final Panels panels;
    private final double[] factor;
    private final double[] pivots;
    private final DenseKernel kernel;
    private final int strip;
    /** For each row of the matrix, where it starts in the target. */
    private final int[] rowAt;
    /** For each row of the source that is a column of the target, which one. */
    private final int[] columns = new int[Panels.MAX_WIDTH];

    private final double[] packed;
    private final double[] tile;
    private int target;

    PanelUpdate(Panels panels, double[] factor, double[] pivots, DenseKernel kernel) {
        this.panels = panels;
        this.factor = factor;
        this.pivots = pivots;
        this.kernel = kernel;
        strip = kernel.width();
        rowAt = new int[pivots.length];
        int widest = Math.min(Panels.MAX_WIDTH, pivots.length);
        packed = new double[widest * (widest + strip)];
        tile = new double[TILE * strip];
    }

    /** Makes a panel the target of the next updates. */
    void aimAt(int panel) {
        target = panel;
        int width = panels.width(panel);
        int rows = panels.rowStart[panel];
        for (int r = 0, at = panels.valueStart[panel]; r < panels.height[panel]; r++, at += width) {
            rowAt[panels.row[rows + r]] = at;
        }
    }

    /** Where a row of the matrix starts in the target. */
    int rowAt(int row) {
        return rowAt[row];
    }

    void apply(int update) {
        int source = panels.updateSource[update];
        int from = panels.updateFrom[update];
        int count = panels.updateTo[update] - from;
        int depth = panels.width(source);
        int rows = panels.rowStart[source] + from;
        int height = panels.height[source] - from;
        int at = panels.valueStart[source] + from * depth;
        for (int c = 0; c < count; c++) {
            columns[c] = panels.row[rows + c] - panels.first[target];
        }
        if (depth == 1) {
            subtractRankOne(pivots[panels.first[source]], at, rows, height, count);
        } else if (depth * count < KERNEL_WORK || count == 1) {
            subtractByDots(source, at, rows, height, count);
        } else {
            subtractByTiles(source, at, rows, height, count);
        }
    }

    private void subtractRankOne(double pivot, int at, int rows, int height, int count) {
        int[] row = panels.row;
        for (int c = 0; c < count; c++) {
            double multiple = pivot * factor[at + c];
            int column = columns[c];
            for (int r = c; r < height; r++) {
                factor[rowAt[row[rows + r]] + column] -= multiple * factor[at + r];
            }
        }
    }

    private void subtractByDots(int source, int at, int rows, int height, int count) {
        int depth = panels.width(source);
        int[] row = panels.row;
        for (int c = 0; c < count; c++) {
            for (int k = 0; k < depth; k++) {
                packed[k] = factor[at + c * depth + k] * pivots[panels.first[source] + k];
            }
            int column = columns[c];
            for (int r = c; r < height; r++) {
                factor[rowAt[row[rows + r]] + column] -= Vectors.dot(depth, factor, at + r * depth, packed, 0);
            }
        }
    }

    /**
     * Where the columns lie close together in the target, they are packed with zeros in the gaps, and tiles go
     * straight into place. Otherwise each tile is scattered.
     */
    private void subtractByTiles(int source, int at, int rows, int height, int count) {
        int depth = panels.width(source);
        int span = columns[count - 1] - columns[0] + 1;
        // Scattering a number costs about as much as 24 of a tile's multiply-adds on it.
        boolean inPlace = panels.width(target) >= Panels.PADDED_WIDTH
                && strips(span) * strip * depth <= strips(count) * strip * depth + count * strip;
        int strips = strips(inPlace ? span : count);
        pack(source, at, count, strips, inPlace);
        for (int chunk = 0; chunk < height; chunk += CHUNK) {
            int end = Math.min(height, chunk + CHUNK);
            for (int s = 0; s < strips; s++) {
                if (inPlace) {
                    // Rows above the strip's first column lie in the upper triangle, which is never read.
                    int from = Math.max(chunk, span == count ? s * strip / TILE * TILE : 0);
                    subtractInPlace(depth, at, rows, from, end, s);
                } else {
                    subtractScattered(depth, at, rows, chunk, end, s, Math.min(strip, count - s * strip));
                }
            }
        }
    }

    private int strips(int columnCount) {
        return (columnCount + strip - 1) / strip;
    }

    /** Lays out D L' of the source's first rows as strips. */
    private void pack(int source, int at, int count, int strips, boolean inPlace) {
        int depth = panels.width(source);
        int firstPivot = panels.first[source];
        if (count < strips * strip) {
            Arrays.fill(packed, 0, strips * strip * depth, 0);
        }
        for (int c = 0; c < count; c++) {
            int column = inPlace ? columns[c] - columns[0] : c;
            int to = column / strip * strip * depth + column % strip;
            int from = at + c * depth;
            for (int k = 0; k < depth; k++) {
                packed[to + k * strip] = factor[from + k] * pivots[firstPivot + k];
            }
        }
    }

    private void subtractInPlace(int depth, int at, int rows, int from, int to, int s) {
        int[] row = panels.row;
        int stripAt = s * strip * depth;
        int shift = columns[0] + s * strip;
        int r = from;
        for (; r + TILE <= to; r += TILE) {
            kernel.subtractTile(
                    depth,
                    factor,
                    at + r * depth,
                    depth,
                    packed,
                    stripAt,
                    factor,
                    rowAt[row[rows + r]] + shift,
                    rowAt[row[rows + r + 1]] + shift,
                    rowAt[row[rows + r + 2]] + shift,
                    rowAt[row[rows + r + 3]] + shift);
        }
        for (; r < to; r++) {
            kernel.subtractRow(depth, factor, at + r * depth, packed, stripAt, factor, rowAt[row[rows + r]] + shift);
        }
    }

    private void subtractScattered(int depth, int at, int rows, int from, int to, int s, int count) {
        int stripAt = s * strip * depth;
        int r = from;
        while (r < to) {
            int taken = r + TILE <= to ? TILE : 1;
            Arrays.fill(tile, 0);
            if (taken == TILE) {
                kernel.subtractTile(
                        depth, factor, at + r * depth, depth, packed, stripAt, tile, 0, strip, 2 * strip, 3 * strip);
            } else {
                kernel.subtractRow(depth, factor, at + r * depth, packed, stripAt, tile, 0);
            }
            for (int t = 0; t < taken; t++, r++) {
                int base = rowAt[panels.row[rows + r]];
                for (int c = 0; c < count; c++) {
                    factor[base + columns[s * strip + c]] += tile[t * strip + c];
                }
            }
        }
    }
}
