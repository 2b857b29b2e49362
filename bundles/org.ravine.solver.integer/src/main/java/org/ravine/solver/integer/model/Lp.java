package org.ravine.solver.integer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.linalg.relaxation.RelaxationService;

/** The relaxation of a model, with the cuts that are in it. It follows a domain's bounds. */
public final class Lp {
    public final Model model;
    public final Domain domain;
    public final Relaxation simplex;

    /** The model's rows, and then those of the cuts. */
    public final List<Row> rows;

    public List<Cut> cuts = List.of();

    /** The integer columns that are not whole at the last optimum. */
    public final int[] fractional;

    public int fractionals;

    private final double[] lower;
    private final double[] upper;

    public Lp(Model model, RelaxationService service, Monitor monitor) {
        this.model = model;
        Stops.poll(monitor);
        domain = new Domain(model);
        lower = model.columns.lower.clone();
        upper = model.columns.upper.clone();
        fractional = new int[model.integers.length];
        simplex = service.relax(model.columns.cost, lower, upper, monitor);
        rows = new ArrayList<>(model.rows);
        int[] former = new int[rows.size()];
        Arrays.fill(former, Cut.OUTSIDE);
        Stops.poll(monitor);
        passRows(former);
    }

    public Relaxation.Outcome solve(double cutoff) {
        return solve(cutoff, 100_000 + 50L * (rows.size() + model.width));
    }

    public Relaxation.Outcome solve(double cutoff, long pivots) {
        for (int j = 0; j < lower.length; j++) {
            boolean isLocal = domain.binds(j);
            double low = isLocal ? domain.lower[j] : domain.rootLower[j];
            double high = isLocal ? domain.upper[j] : domain.rootUpper[j];
            if (low != lower[j] || high != upper[j]) {
                lower[j] = low;
                upper[j] = high;
                simplex.setBounds(j, low, high);
            }
        }
        Relaxation.Outcome outcome = simplex.solve(cutoff - model.offset, (int) Math.min(pivots, Integer.MAX_VALUE));
        fractionals = 0;
        double[] x = values();
        for (int k = 0; outcome == Relaxation.Outcome.OPTIMAL && k < model.integers.length; k++) {
            if (Numbers.isFractional(x[model.integers[k]])) {
                fractional[fractionals++] = model.integers[k];
            }
        }
        return outcome;
    }

    public double bound() {
        return model.offset + simplex.bound();
    }

    /** The columns, and then the activities. */
    public double[] values() {
        return simplex.values();
    }

    /** A copy of the columns' values. */
    public double[] plan() {
        return Arrays.copyOf(values(), model.width);
    }

    /** Whether the last optimum meets the bounds that have been tightened since. */
    public boolean isCurrent() {
        double[] x = values();
        for (int j = 0; j < lower.length; j++) {
            boolean isBelow = domain.lower[j] > lower[j] && x[j] < domain.lower[j];
            if ((isBelow || (domain.upper[j] < upper[j] && x[j] > domain.upper[j])) && domain.binds(j)) {
                return false;
            }
        }
        return true;
    }

    /** Ages the cuts that the last optimum leaves slack. */
    public void ageCuts() {
        for (Cut cut : cuts) {
            cut.age = isSlack(cut) ? cut.age + 1 : 0;
        }
    }

    private boolean isSlack(Cut cut) {
        return simplex.basis()[model.width + cut.position] == Relaxation.BASIC;
    }

    /** Adds some cuts, and drops the slack ones of at least some age. Says whether anything changed. */
    public boolean exchange(List<Cut> added, int age) {
        List<Cut> kept = new ArrayList<>();
        for (Cut cut : cuts) {
            if (cut.age < age || !isSlack(cut)) {
                kept.add(cut);
            }
        }
        if (kept.size() == cuts.size() && added.isEmpty()) {
            return false;
        }
        kept.addAll(added);
        replace(List.copyOf(kept));
        return true;
    }

    private void replace(List<Cut> next) {
        int first = model.rows.size();
        int[] former = new int[first + next.size()];
        Arrays.setAll(former, i -> i < first ? i : next.get(i - first).position);
        cuts.forEach(cut -> cut.position = Cut.OUTSIDE);
        rows.subList(first, rows.size()).clear();
        for (Cut cut : next) {
            cut.age = former[rows.size()] == Cut.OUTSIDE ? 0 : cut.age;
            cut.position = rows.size();
            rows.add(cut.row);
        }
        cuts = next;
        passRows(former);
    }

    private void passRows(int[] former) {
        SparseLines lines = Model.transpose(rows, model.width);
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < model.width; j++) {
            for (int k = lines.start[j]; k < lines.end[j]; k++) {
                entries.add(lines.index[k], j, lines.value[k]);
            }
        }
        simplex.setRows(
                entries.build(rows.size(), model.width),
                rows.stream().mapToDouble(row -> row.lower).toArray(),
                rows.stream().mapToDouble(row -> row.upper).toArray(),
                former);
    }

    public PackedBasis basis() {
        return new PackedBasis(simplex, rows.size(), cuts);
    }

    /** Returns to a basis, and brings back the cuts that were tight in it. */
    public void load(PackedBasis basis) {
        int first = model.width + model.rows.size();
        exchange(basis.missing(first), Integer.MAX_VALUE);
        basis.unpack(simplex, model.width, first);
    }
}
