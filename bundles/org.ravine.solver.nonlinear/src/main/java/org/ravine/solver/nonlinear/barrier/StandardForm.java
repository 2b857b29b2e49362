package org.ravine.solver.nonlinear.barrier;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.indefinite.Places;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Pattern;

/**
 * A problem as a {@link Program}. Its unknowns are the variables that are not fixed, and then a slack for each
 * inequality. Rows on one variable become bounds, so that no iterate breaks them.
 */
final class StandardForm implements Program {
    /** The objective and each row are scaled so that their largest slope at the start is from 1 to this. */
    private static final double STEEPEST = 100;

    private static final double GREATEST_SCALE = 1e12;
    private static final double STALE = 1e-4;

    /** Inequalities are widened by this share, so that two which force an equality leave an interior. */
    private static final double WIDE = 1e-10;

    private static final double NARROW = 1e-15;

    private final Functions functions;
    private final Problem problem;
    private final Box box;

    /** The column of each moving variable, and the row of each constraint. */
    private final int[] columns;

    private final int[] rows;

    /** For each constraint, its slack among the unknowns, or -1. */
    private final int[] slack;

    private final double[] lower;
    private final double[] upper;
    private final Part jacobianPart;
    private final Part hessianPart;
    private final double[] x;
    private final double[] activities;
    private final double[] slopes;
    private final double[] multipliers;
    private final double[] rowScale;
    private final double objectiveScale;

    /** The places of a matrix of the problem that remain, with room for the whole matrix. */
    private static final class Part {
        final Places places = new Places();
        final double[] whole;
        final int[] source;

        Part(Pattern pattern, int[] rows, int[] columns) {
            whole = new double[pattern.size()];
            int[] kept = new int[pattern.size()];
            int[] position = new int[pattern.rows()];
            Arrays.fill(position, -1);
            IntStream.range(0, rows.length).forEach(r -> position[rows[r]] = r);
            for (int c = 0; c < columns.length; c++) {
                for (int k = pattern.start(columns[c]); k < pattern.start(columns[c] + 1); k++) {
                    if (position[pattern.index(k)] >= 0) {
                        kept[places.size()] = k;
                        places.add(position[pattern.index(k)], c);
                    }
                }
            }
            source = Arrays.copyOf(kept, places.size());
        }
    }

    /** Takes its scales from a point where the functions and their slopes are defined. */
    StandardForm(Functions functions, Box box, double[] start) {
        this.functions = functions;
        this.box = box;
        problem = functions.problem();
        columns = those(problem.columns(), j -> box.lower(j) < box.upper(j));
        rows = those(problem.rows(), i -> !box.implies(i) && (Double.isFinite(low(i)) || Double.isFinite(high(i))));
        jacobianPart = new Part(functions.jacobianPattern(), rows, columns);
        hessianPart = new Part(functions.hessianPattern(), columns, columns);
        x = start.clone();
        activities = new double[problem.rows()];
        multipliers = new double[problem.rows()];
        slopes = new double[x.length];
        rowScale = new double[rows.length];
        objectiveScale = chooseScales();
        slack = new int[rows.length];
        int size = columns.length;
        for (int r = 0; r < rows.length; r++) {
            slack[r] = low(rows[r]) < high(rows[r]) ? size++ : -1;
        }
        lower = new double[size];
        upper = new double[size];
        layOutUnknowns();
    }

    private static int[] those(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    private double low(int row) {
        return problem.rowLower().get(row);
    }

    private double high(int row) {
        return problem.rowUpper().get(row);
    }

    private double chooseScales() {
        functions.evaluate(x, activities);
        functions.differentiate(slopes, jacobianPart.whole);
        functions.hessian(1, multipliers, hessianPart.whole);
        double[] steepness = steepness(k -> jacobianPart.whole[jacobianPart.source[k]]);
        for (int r = 0; r < rows.length; r++) {
            int i = rows[r];
            double limit = Math.min(Math.abs(low(i)), Math.abs(high(i)));
            rowScale[r] = scale(steepness[r], functions.isLinear(i) ? 0 : Math.max(limit, Math.abs(activities[i])));
        }
        return scale(largestAt(columns, slopes), largestAt(hessianPart.source, hessianPart.whole));
    }

    private static double largestAt(int[] places, double[] values) {
        return Vectors.largest(Arrays.stream(places).mapToDouble(k -> values[k]).toArray());
    }

    /** A slope may be small only because the start is almost stationary, so it takes a second sign to scale up. */
    private static double scale(double slope, double otherSize) {
        double size = Math.max(slope, otherSize);
        if (slope > STEEPEST) {
            return Math.max(1 / GREATEST_SCALE, STEEPEST / slope);
        }
        return size > 0 && size < 1 ? Math.min(GREATEST_SCALE, 1 / size) : 1;
    }

    /** Whether a row that was scaled far down is now flat, and yet not met. */
    boolean isStale(Iterate at) {
        double[] steepness = steepness(k -> at.jacobian[k]);
        return IntStream.range(0, rows.length)
                .anyMatch(r -> rowScale[r] < STALE && steepness[r] < STALE && at.c[r] != 0);
    }

    /** For each constraint, the largest of its slopes by the variables. */
    private double[] steepness(IntToDoubleFunction slope) {
        double[] steepness = new double[rows.length];
        for (int k = 0; k < jacobianPart.source.length; k++) {
            int r = jacobianPart.places.row(k);
            steepness[r] = Math.max(steepness[r], Math.abs(slope.applyAsDouble(k)));
        }
        return steepness;
    }

    private void layOutUnknowns() {
        for (int c = 0; c < columns.length; c++) {
            lower[c] = box.lower(columns[c]);
            upper[c] = box.upper(columns[c]);
        }
        for (int r = 0; r < rows.length; r++) {
            if (slack[r] >= 0) {
                boundSlack(r, WIDE);
                jacobianPart.places.add(r, slack[r]);
            }
        }
    }

    private void boundSlack(int r, double widening) {
        double unit = Math.min(1, rowScale[r]);
        double from = rowScale[r] * low(rows[r]);
        double to = rowScale[r] * high(rows[r]);
        lower[slack[r]] = from - widening * Math.max(unit, Math.abs(from));
        upper[slack[r]] = to + widening * Math.max(unit, Math.abs(to));
    }

    /** Takes back the widening, which large multipliers make costly. Each slack moves with its nearer bound. */
    void narrow(double[] v) {
        for (int r = 0; r < rows.length; r++) {
            int s = slack[r];
            if (s >= 0) {
                double above = v[s] - lower[s];
                double below = upper[s] - v[s];
                boundSlack(r, NARROW);
                double room = Math.min(Math.min(above, below), (upper[s] - lower[s]) / 2);
                v[s] = above < below ? lower[s] + room : upper[s] - room;
                v[s] = Math.max(Math.nextUp(lower[s]), Math.min(Math.nextDown(upper[s]), v[s]));
            }
        }
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public double[] lower() {
        return lower;
    }

    @Override
    public double[] upper() {
        return upper;
    }

    @Override
    public Places jacobianPlaces() {
        return jacobianPart.places;
    }

    @Override
    public Places hessianPlaces() {
        return hessianPart.places;
    }

    @Override
    public double evaluate(double[] v, double[] c) {
        spread(v, x);
        double objective = functions.evaluate(x, activities);
        for (int r = 0; r < rows.length; r++) {
            double activity = activities[rows[r]];
            c[r] = slack[r] < 0 ? rowScale[r] * (activity - low(rows[r])) : rowScale[r] * activity - v[slack[r]];
        }
        return objectiveScale * objective;
    }

    /**
     * A row that is far from its limit may bend away from its slack by much, and that is no reason to refuse a step. So
     * the slack follows it, unless it would lose over half of its room.
     */
    @Override
    public void absorb(double[] v, double[] c) {
        for (int r = 0; r < rows.length; r++) {
            int s = slack[r];
            if (s >= 0 && room(s, v[s] + c[r]) >= room(s, v[s]) / 2) {
                v[s] += c[r];
                c[r] = 0;
            }
        }
    }

    private double room(int u, double value) {
        return Math.min(value - lower[u], upper[u] - value);
    }

    private void spread(double[] v, double[] plan) {
        for (int c = 0; c < columns.length; c++) {
            plan[columns[c]] = v[c];
        }
    }

    @Override
    public void differentiate(double[] gradient, double[] jacobian) {
        functions.differentiate(slopes, jacobianPart.whole);
        for (int u = 0; u < lower.length; u++) {
            gradient[u] = u < columns.length ? objectiveScale * slopes[columns[u]] : 0;
        }
        int[] source = jacobianPart.source;
        for (int k = 0; k < jacobianPart.places.size(); k++) {
            jacobian[k] = k < source.length ? rowScale[jacobianPart.places.row(k)] * jacobianPart.whole[source[k]] : -1;
        }
    }

    @Override
    public void hessian(double weight, double[] y, double[] hessian) {
        for (int r = 0; r < rows.length; r++) {
            multipliers[rows[r]] = rowScale[r] * y[r];
        }
        functions.hessian(weight * objectiveScale, multipliers, hessianPart.whole);
        for (int k = 0; k < hessianPart.source.length; k++) {
            hessian[k] = hessianPart.whole[hessianPart.source[k]];
        }
    }

    /** The unknowns for a plan, with each slack at its row's value, but at least a share inside its bounds. */
    double[] unknowns(double[] plan, double push) {
        functions.evaluate(plan, activities);
        double[] v = new double[lower.length];
        for (int c = 0; c < columns.length; c++) {
            v[c] = plan[columns[c]];
        }
        for (int r = 0; r < rows.length; r++) {
            int s = slack[r];
            if (s >= 0) {
                v[s] = inside(rowScale[r] * activities[rows[r]], lower[s], upper[s], push);
            }
        }
        return v;
    }

    /** The nearest value that is a share of the bound's size, or of the interval, away from each bound. */
    static double inside(double value, double lower, double upper, double push) {
        double from = lower + push * Math.min(sizeOf(lower), upper - lower);
        double to = upper - push * Math.min(sizeOf(upper), upper - lower);
        return Math.max(Double.isNaN(from) ? lower : from, Math.min(Double.isNaN(to) ? POSITIVE_INFINITY : to, value));
    }

    /** A huge bound is as likely to be an offset as a size, so it counts for less. */
    private static double sizeOf(double bound) {
        return Math.max(Math.max(1, 1e-6 * Math.abs(bound)), Math.min(100, Math.abs(bound)));
    }

    /** The plan for some unknowns; further ones are ignored. */
    double[] plan(double[] v) {
        double[] plan = x.clone();
        spread(v, plan);
        return plan;
    }

    /** The plan with the variables on the bounds that they all but touch. */
    double[] roundedPlan(Iterate at) {
        double[] v = at.v.clone();
        for (int c = 0; c < columns.length; c++) {
            double touch = 1e-8 * Math.min(Math.max(1, Math.abs(v[c])), upper[c] - lower[c]);
            if (v[c] - lower[c] < Math.min(touch, at.zLower[c])) {
                v[c] = lower[c];
            } else if (upper[c] - v[c] < Math.min(touch, at.zUpper[c])) {
                v[c] = upper[c];
            }
        }
        return plan(v);
    }

    /**
     * The duals of the minimization at a plan, for all the problem's rows.
     *
     * @param rounded whether limits that are clearly not met get exactly 0
     */
    double[] duals(Iterate at, double[] plan, boolean rounded) {
        double[] y = new double[problem.rows()];
        // With no slope to balance, 0 will do, however the rows depend on each other.
        boolean isFlat = Vectors.largest(at.gradient) == 0;
        for (int r = 0; r < rows.length && !isFlat; r++) {
            int s = slack[r];
            double dual = -rowScale[r] * at.y[r] / objectiveScale;
            boolean isIdle = s >= 0 && !leans(at, s, dual, rounded);
            y[rows[r]] = isIdle ? 0 : dual;
        }
        functions.evaluate(plan, activities);
        functions.differentiate(slopes, jacobianPart.whole);
        double[] priced = new double[plan.length];
        functions.jacobianPattern().multiplyTransposed(jacobianPart.whole, y, priced);
        for (int j = 0; j < plan.length; j++) {
            double z = slopes[j] - priced[j];
            int c = Arrays.binarySearch(columns, j);
            if (c < 0 || leans(at, c, z, rounded)) {
                box.passOn(j, z, y);
            }
        }
        return y;
    }

    private boolean leans(Iterate at, int u, double multiplier, boolean rounded) {
        double distance = multiplier > 0 ? at.v[u] - lower[u] : upper[u] - at.v[u];
        return rounded ? distance < 1e4 * (multiplier > 0 ? at.zLower : at.zUpper)[u] : distance < POSITIVE_INFINITY;
    }
}
