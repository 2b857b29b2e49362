package org.ravine.solver.block.master;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.shard.Subspace;

/** Where x may be, as far as is known: within the first stage's bounds and rows, and the feasibility cuts. */
public final class Region {
    /** A projection holds a square matrix of the order of x, and takes about its cube in time. */
    public static final int MOST_VARIABLES = 3000;

    /** How far, as a share of its terms, a point may be beyond a wall. The second is for walls that nearly coincide. */
    private static final double[] TOLERANCES = {1e-13, 1e-11};

    /** A point within this share stands on a wall, and a direction with a smaller cosine runs along it. */
    private static final double ON = 1e-9;

    private final FirstStage first;
    private final Model model;
    private final Monitor monitor;
    private final List<Wall> own = new ArrayList<>();

    /** A convex condition on a point, beyond the region's own. */
    public interface Goal {
        /** By how much a point misses it and at what slope, or null if it does not. */
        Model.@Nullable Tangent miss(double[] point);
    }

    /**
     * How far a point can move along a direction, which may be without end.
     *
     * @param normal that of the wall where it stops
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record End(double step, double[] normal) {}

    /** The half-space a'x ≤ limit, with the nonzeros of a unit vector a. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Wall(int[] index, double[] value, double limit, Model.@Nullable Entry source) {
        static Wall of(int[] index, double[] value, double limit, Model.@Nullable Entry source) {
            double length = index.length == 0 ? 1 : Vectors.norm(value);
            return new Wall(index, Arrays.stream(value).map(a -> a / length).toArray(), limit / length, source);
        }

        double dot(double[] x) {
            double sum = 0;
            for (int k = 0; k < index.length; k++) {
                sum += value[k] * x[index[k]];
            }
            return sum;
        }

        double terms(double[] x) {
            double sum = Math.abs(limit);
            for (int k = 0; k < index.length; k++) {
                sum += Math.abs(value[k] * x[index[k]]);
            }
            return sum;
        }

        double[] normal(int size) {
            double[] dense = new double[size];
            for (int k = 0; k < index.length; k++) {
                dense[index[k]] = value[k];
            }
            return dense;
        }
    }

    public Region(FirstStage first, Model model, Monitor monitor) {
        this.first = first;
        this.model = model;
        this.monitor = monitor;
        Problem stage = first.scaled;
        for (int j = 0; j < first.columns; j++) {
            between(
                    new int[] {j},
                    new double[] {1},
                    stage.columnLower().get(j),
                    stage.columnUpper().get(j));
        }
        SparseMatrix rows = stage.matrix().transpose();
        for (int i = 0; i < stage.rows(); i++) {
            int[] entries = IntStream.range(rows.start(i), rows.start(i + 1)).toArray();
            between(
                    Arrays.stream(entries).map(rows::index).toArray(),
                    Arrays.stream(entries).mapToDouble(rows::value).toArray(),
                    stage.rowLower().get(i),
                    stage.rowUpper().get(i));
        }
    }

    private void between(int[] index, double[] value, double lower, double upper) {
        if (lower > NEGATIVE_INFINITY) {
            own.add(Wall.of(index, Arrays.stream(value).map(a -> -a).toArray(), -lower, null));
        }
        if (upper < POSITIVE_INFINITY) {
            own.add(Wall.of(index, value, upper, null));
        }
    }

    private List<Wall> walls() {
        List<Wall> walls = new ArrayList<>(own);
        for (Model.Entry entry : model.borders) {
            double[] slope = entry.cut.slope();
            int[] index =
                    IntStream.range(0, slope.length).filter(j -> slope[j] != 0).toArray();
            double[] value = Arrays.stream(index).mapToDouble(j -> slope[j]).toArray();
            walls.add(Wall.of(index, value, -entry.cut.constant(), entry));
        }
        return walls;
    }

    /** The nearest point of the region, unless there is none, or rounding or the size of x hides it. */
    public Optional<double[]> nearest(double[] centre) {
        return nearest(centre, point -> null);
    }

    /** The same among the points that meet a goal. They may have further coordinates after those of x. */
    public Optional<double[]> nearest(double[] centre, Goal goal) {
        List<Wall> walls = walls();
        if (worstMiss(walls, centre, TOLERANCES[0], 0) == null && goal.miss(centre) == null) {
            return Optional.of(snapped(centre.clone(), 0));
        } else if (first.columns > MOST_VARIABLES) {
            return Optional.empty();
        }
        return Arrays.stream(TOLERANCES)
                .mapToObj(tolerance -> project(centre, walls, goal, tolerance))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private double @Nullable [] project(double[] centre, List<Wall> walls, Goal goal, double tolerance) {
        Projection projection = new Projection(centre);
        double[] point = projection.point;
        for (int steps = 0; steps < 2000 + 50 * centre.length; steps++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            double noise = tolerance * Vectors.largest(Vectors.along(point, -1, centre));
            Model.Tangent miss = worstMiss(walls, point, tolerance, noise);
            miss = miss == null ? goal.miss(point) : miss;
            if (miss == null) {
                return snapped(point, noise);
            } else if (!projection.enforce(miss.slope(), miss.value())) {
                break;
            }
        }
        return null;
    }

    private Model.@Nullable Tangent worstMiss(List<Wall> walls, double[] point, double tolerance, double noise) {
        Wall worst = null;
        double most = noise;
        for (Wall wall : walls) {
            double excess = wall.dot(point) - wall.limit();
            if (excess > most && excess > tolerance * wall.terms(point)) {
                worst = wall;
                most = excess;
            }
        }
        if (worst != null && worst.source() != null) {
            model.use(worst.source());
        }
        return worst == null ? null : new Model.Tangent(most, worst.normal(first.columns));
    }

    /** Puts on its bound each variable that is beyond it, or within some noise of it. */
    public double[] snapped(double[] point, double noise) {
        for (int j = 0; j < first.columns; j++) {
            double lower = first.scaled.columnLower().get(j);
            double upper = first.scaled.columnUpper().get(j);
            point[j] = point[j] <= lower + noise ? lower : point[j] >= upper - noise ? upper : point[j];
        }
        return point;
    }

    public End end(double[] x, double[] direction) {
        double least = ON * Vectors.norm(direction);
        End end = new End(POSITIVE_INFINITY, new double[x.length]);
        for (Wall wall : walls()) {
            double rate = wall.dot(direction);
            double step = Math.max(0, (wall.limit() - wall.dot(x)) / rate);
            if (rate > least && step < end.step()) {
                end = new End(step, wall.normal(x.length));
            }
        }
        return end;
    }

    /** The directions along all the walls on which a point stands. */
    public Subspace along(double[] x) {
        Subspace directions = new Subspace();
        for (Wall wall : walls()) {
            if (wall.limit() - wall.dot(x) <= ON * wall.terms(x)) {
                directions.restrict(wall.normal(x.length));
            }
        }
        return directions;
    }
}
