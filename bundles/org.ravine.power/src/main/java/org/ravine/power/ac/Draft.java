package org.ravine.power.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SourcePosition;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.model.algebra.Sum;
import org.ravine.model.algebra.Tape;
import org.ravine.power.network.Range;

/** Collects named variables and rows, and makes a problem of them. */
public final class Draft {
    private final List<Line> columns = new ArrayList<>();
    private final List<Double> starts = new ArrayList<>();
    private final List<Line> rows = new ArrayList<>();
    private final List<Sum> curved = new ArrayList<>();
    private final SparseMatrix.Builder matrix = SparseMatrix.builder();
    private final Sum.Builder objective = new Sum.Builder();
    private final Monitor monitor;

    private record Line(String name, SourcePosition position, Range range) {}

    private record Names(List<Line> lines) implements Labels {
        @Override
        public String name(int index) {
            return lines.get(index).name();
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            return Optional.of(lines.get(index).position());
        }
    }

    public Draft(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Adds a variable, and returns its column. */
    public int column(String name, SourcePosition position, Range range, double start) {
        columns.add(new Line(name, position, range));
        starts.add(range.clamp(start));
        return columns.size() - 1;
    }

    /** Adds a row, and returns its index. A linear one must have no constant. */
    public int row(String name, SourcePosition position, Sum function, Range range) {
        poll();
        for (int k = 0; k < function.size(); k++) {
            matrix.add(rows.size(), function.variable(k), function.coefficient(k));
        }
        curved.add(new Sum.Builder()
                .add(1, function.nonlinearPart())
                .add(function.constant())
                .build());
        rows.add(new Line(name, position, range));
        return rows.size() - 1;
    }

    public int rows() {
        return rows.size();
    }

    /** Adds to what is minimized. */
    public void charge(double factor, Sum function) {
        objective.add(factor, function);
    }

    /** The value of a function at the start. */
    public double atStart(Sum function) {
        return function.valueAt(starts::get);
    }

    private void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /** Makes the problem, whose nonlinear terms the caller may wrap. */
    public Problem build(String objectiveName, Function<Tape, NonlinearTerms> wrapper) {
        int count = columns.size();
        Sum goal = objective.build();
        double[] cost = new double[count];
        for (int k = 0; k < goal.size(); k++) {
            cost[goal.variable(k)] = goal.coefficient(k);
        }
        Tape tape =
                new Tape(goal.nonlinearPart(), curved, IntStream.range(0, count).toArray(), count, entries -> poll());
        return Problem.builder(matrix.build(rows.size(), count))
                .objectiveName(objectiveName)
                .objective(Sense.MINIMIZE, Values.of(cost))
                .offset(goal.constant())
                .columnBounds(ends(columns, Range::lower), ends(columns, Range::upper))
                .rowBounds(ends(rows, Range::lower), ends(rows, Range::upper))
                .columnLabels(new Names(List.copyOf(columns)))
                .rowLabels(new Names(List.copyOf(rows)))
                .start(Values.of(
                        starts.stream().mapToDouble(Double::doubleValue).toArray()))
                .nonlinear(wrapper.apply(tape))
                .build();
    }

    private static Values ends(List<Line> lines, ToDoubleFunction<Range> end) {
        return Values.of(lines.stream().map(Line::range).mapToDouble(end).toArray());
    }
}
