package org.ravine.solver.integer.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ravine.api.Values;
import org.ravine.solver.integer.model.Columns;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Numbers;
import org.ravine.solver.integer.model.Row;

/** Makes a scaled model of what is left in a workspace. Whole columns keep their units. */
final class Extraction {
    private static final int PASSES = 3;

    /** A larger factor would let the relaxation's tolerance hide a real amount of a column. */
    private static final double LARGEST_UNIT = 4096;

    private final Workspace w;
    private final int[] kept;
    private final double[] unit;
    private final double[] factor;
    private final double[] entries;

    Extraction(Workspace workspace) {
        w = workspace;
        kept = IntStream.range(0, w.columnGone.length)
                .filter(j -> !w.columnGone[j])
                .toArray();
        unit = Values.filled(w.columnGone.length, 1).toArray();
        factor = new double[w.rowGone.length];
        entries = new double[Math.max(unit.length, factor.length)];
    }

    Reduced after(Reduced source) {
        scale();
        Columns columns = new Columns(kept.length);
        int[] place = new int[unit.length];
        for (int j = 0; j < kept.length; j++) {
            columns.set(j, w.columns, kept[j], unit[kept[j]]);
            place[kept[j]] = j;
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < factor.length; i++) {
            if (!w.rowGone[i]) {
                Line line = w.row(i);
                int[] index = new int[line.size];
                double[] value = new double[line.size];
                for (int k = 0; k < line.size; k++) {
                    index[k] = place[line.index[k]];
                    value[k] = line.value[k] * unit[line.index[k]] * factor[i];
                }
                rows.add(new Row(
                        index,
                        value,
                        w.rowLower[i] * factor[i],
                        w.rowUpper[i] * factor[i],
                        columns.kind,
                        w.rowUnit[i] * factor[i]));
            }
        }
        return source.then(new Model(columns, rows, w.offset), wayBack(kept, unit, w.definitions));
    }

    private void scale() {
        for (int pass = 0; pass <= PASSES; pass++) {
            for (int j : kept) {
                if (pass > 0 && !w.isWhole(j)) {
                    double most = LARGEST_UNIT / w.columns.scale[j];
                    unit[j] = Math.min(most, balance(w.column(j), factor));
                }
            }
            for (int i = 0; i < factor.length; i++) {
                factor[i] = w.rowGone[i] ? 0 : balance(w.row(i), unit);
            }
        }
    }

    private double balance(Line line, double[] across) {
        for (int k = 0; k < line.size; k++) {
            entries[k] = line.value[k] * across[line.index[k]];
        }
        return Numbers.balance(entries, line.size);
    }

    private static UnaryOperator<double[]> wayBack(int[] kept, double[] unit, List<Workspace.Definition> definitions) {
        return x -> {
            double[] plan = new double[unit.length];
            for (int j = 0; j < kept.length; j++) {
                plan[kept[j]] = x[j] * unit[kept[j]];
            }
            for (int d = definitions.size() - 1; d >= 0; d--) {
                Workspace.Definition definition = definitions.get(d);
                Line terms = definition.terms();
                double rest = definition.constant();
                for (int k = 0; k < terms.size; k++) {
                    rest -= terms.value[k] * plan[terms.index[k]];
                }
                plan[definition.column()] = rest / definition.pivot();
            }
            return plan;
        };
    }
}
