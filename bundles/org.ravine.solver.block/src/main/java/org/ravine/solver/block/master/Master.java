package org.ravine.solver.block.master;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.shard.Cut;
import org.ravine.solver.block.shard.Testimony;

/**
 * The master problem: minimize c'x + Σ θ subject to the first stage, the feasibility cuts, and each group's θ being at
 * least its cuts. Its optimum is a bound on the objective, and its duals prove that.
 */
public final class Master {
    private final FirstStage first;
    private final Model model;
    private final SimplexService simplex;
    private final Monitor monitor;
    private @Nullable Basis basis;

    /**
     * How a solve ended.
     *
     * @param x the best point, or if there is none, the direction in which the model falls without end
     * @param rows the multipliers of the first stage's rows: duals, or a certificate
     * @param cuts the same for the cuts, if they are not 0
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Answer(Status status, double bound, double[] x, double[] rows, List<Testimony.Weight> cuts) {}

    public Master(FirstStage first, Model model, SimplexService simplex, Monitor monitor) {
        this.first = first;
        this.model = model;
        this.simplex = simplex;
        this.monitor = monitor;
    }

    /** Looks for any x that the constraints and the feasibility cuts allow. */
    public Answer findPoint(int digits) {
        Problem program = program(model.borders, 0, new double[first.columns]);
        return read(ScaledProgram.solve(program, null, digits, simplex, monitor), model.borders, program);
    }

    /** Minimizes the model, in which each group must have a cut. */
    public Answer minimize(int digits) {
        return minimizeWithin(new double[first.columns], POSITIVE_INFINITY, digits);
    }

    /** The same where no variable is farther than a radius from a centre. That proves nothing. */
    public Answer minimizeWithin(double[] centre, double radius, int digits) {
        List<Model.Entry> entries = new ArrayList<>(model.borders);
        model.groups.forEach(entries::addAll);
        Problem program = boxed(program(entries, model.groups.size(), first.cost), centre, radius);
        Solution found = ScaledProgram.solve(program, start(entries), digits, simplex, monitor);
        if (found.status() != Status.OPTIMAL && found.status() != Status.UNBOUNDED) {
            found = ScaledProgram.solve(program, null, 0, simplex, monitor);
        }
        boolean isSound = found.status() == Status.OPTIMAL || found.status() == Status.UNBOUNDED;
        basis = found.basis().orElse(null);
        Answer answer = read(found, entries, program);
        for (int k = 0; basis != null && k < entries.size(); k++) {
            Model.Entry entry = entries.get(k);
            entry.state = isSound ? basis.rows().get(first.scaled.rows() + k) : entry.state;
            if (entry.state != Basis.State.BASIC) {
                model.use(entry);
            }
        }
        if (found.status() != Status.UNBOUNDED) {
            model.grow();
        }
        return answer;
    }

    private static Problem boxed(Problem program, double[] centre, double radius) {
        double[] lower = program.columnLower().toArray();
        double[] upper = program.columnUpper().toArray();
        for (int j = 0; j < centre.length; j++) {
            lower[j] = Math.max(lower[j], centre[j] - radius);
            upper[j] = Math.min(upper[j], centre[j] + radius);
        }
        return program.toBuilder()
                .columnBounds(Values.of(lower), Values.of(upper))
                .build();
    }

    private @Nullable Basis start(List<Model.Entry> entries) {
        if (basis == null) {
            return null;
        }
        List<Basis.State> rows = new ArrayList<>(basis.rows().subList(0, first.scaled.rows()));
        entries.forEach(entry -> rows.add(entry.state));
        return new Basis(basis.columns(), rows);
    }

    /** A cut is the row θ - slope'x ≥ constant, with no θ if it is a feasibility cut. */
    private Problem program(List<Model.Entry> entries, int thetas, double[] cost) {
        Problem stage = first.scaled;
        int rows = stage.rows() + entries.size();
        int columns = first.columns + thetas;
        SparseMatrix.Builder matrix = stage.matrix().toBuilder();
        double[] lower = stage.rowLower().extended(rows, 0).toArray();
        for (int i = stage.rows(); i < rows; i++) {
            Cut cut = entries.get(i - stage.rows()).cut;
            for (int j = 0; j < first.columns; j++) {
                matrix.add(i, j, -cut.slope()[j]);
            }
            matrix.add(i, first.columns + cut.id().group(), cut.kind() == Cut.Kind.OPTIMALITY ? 1 : 0);
            lower[i] = cut.constant();
        }
        return Problem.builder(matrix.build(rows, columns))
                .objective(Sense.MINIMIZE, Values.of(cost).extended(columns, 1))
                .columnBounds(
                        stage.columnLower().extended(columns, NEGATIVE_INFINITY),
                        stage.columnUpper().extended(columns, POSITIVE_INFINITY))
                .rowBounds(Values.of(lower), stage.rowUpper().extended(rows, POSITIVE_INFINITY))
                .build();
    }

    private Answer read(Solution found, List<Model.Entry> entries, Problem program) {
        int rows = first.scaled.rows();
        double[] plan = found.plan().orElseThrow().toArray();
        double[] multipliers = found.duals()
                .or(found::farkas)
                .orElse(Values.filled(program.rows(), 0))
                .toArray();
        return new Answer(
                found.status(),
                first.offset + Vectors.dot(program.cost().toArray(), plan),
                Arrays.copyOf(found.ray().map(Values::toArray).orElse(plan), first.columns),
                Arrays.copyOf(multipliers, rows),
                weights(entries, Arrays.copyOfRange(multipliers, rows, multipliers.length)));
    }

    /** The shares of a group's cuts add up to 1 but for the tolerance, which is taken away here. */
    private List<Testimony.Weight> weights(List<Model.Entry> entries, double[] shares) {
        double[] sums = new double[model.groups.size()];
        for (int k = model.borders.size(); k < shares.length; k++) {
            sums[entries.get(k).cut.id().group()] += Math.max(0, shares[k]);
        }
        List<Testimony.Weight> weights = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            Cut.Id id = entries.get(k).cut.id();
            boolean isBorder = k < model.borders.size();
            if (shares[k] > 0) {
                weights.add(new Testimony.Weight(id, isBorder ? shares[k] : shares[k] / sums[id.group()]));
            } else if (!isBorder && sums[id.group()] == 0 && isLastOfGroup(entries, k)) {
                weights.add(new Testimony.Weight(id, 1)); // a group too light for the tolerance to see
            }
        }
        return weights;
    }

    private static boolean isLastOfGroup(List<Model.Entry> entries, int k) {
        return k + 1 == entries.size()
                || entries.get(k + 1).cut.id().group()
                        != entries.get(k).cut.id().group();
    }
}
