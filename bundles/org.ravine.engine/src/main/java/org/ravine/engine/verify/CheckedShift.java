package org.ravine.engine.verify;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Solution;
import org.ravine.api.Values;

/**
 * A plan for a contradictory system, measured by the shifts of the rows that it needs, and held against the lower bound
 * that some multipliers prove for any such shifts.
 */
public final class CheckedShift {
    /** A miss below this share of a row's terms is rounding. */
    private static final double ROUNDING = 2e-15;

    /** A miss is also no shift if it is below this share both of the whole repair and of its own row. */
    private static final double NEGLIGIBLE = 1e-11;

    /** A reduced cost below this share of what the multipliers could make it is noise. */
    private static final double DUAL_NOISE = 1e-9;

    /** Shifts are given to so many digits, so that 1.5 is not 1.4999999999999998. */
    private static final int DIGITS = 11;

    /** The share of the norm that {@link #withRoom} spends. */
    private static final double ROOM = 5e-8;

    private final Problem system;
    private final Values weights;
    private final boolean squares;
    private final Values plan;
    private final Products activity;
    private final double[] shifts;
    private final double bound;
    private final Optional<Count> count;

    /** What each row costs if it moves at all, and a total that no sufficient shifts are below. */
    private record Count(Values prices, double bound) {}

    private CheckedShift(Problem system, Values weights, boolean squares, Values plan, double bound) {
        this.system = system;
        this.weights = weights;
        this.squares = squares;
        this.plan = plan;
        this.bound = bound;
        count = Optional.empty();
        activity = Products.byRows(system.matrix(), plan.toArray());
        Limits rows = Limits.ofRows(system);
        shifts = new double[system.rows()];
        Arrays.setAll(shifts, i -> activity.sum[i] - rows.clamp(i, activity.sum[i]));
    }

    private CheckedShift(CheckedShift other, double[] shifts, double bound, Optional<Count> count) {
        system = other.system;
        weights = other.weights;
        squares = other.squares;
        plan = other.plan;
        activity = other.activity;
        this.shifts = shifts;
        this.bound = bound;
        this.count = count;
    }

    /**
     * Checks a claim, if it has a plan that meets the bounds, and the rows whose weight is infinite.
     *
     * @param squares whether the norm is l2 rather than l1
     */
    public static Optional<CheckedShift> of(Problem system, Values weights, boolean squares, Solution claim) {
        Units units = new Units(system);
        return claim.plan()
                .map(x -> CheckedPlan.of(system, units, x))
                .filter(checked -> !Double.isNaN(checked.violation()))
                .map(CheckedPlan::plan)
                .filter(x -> isWithinBounds(system, x))
                .map(x -> new CheckedShift(
                        system,
                        weights,
                        squares,
                        x,
                        claim.duals()
                                .map(y -> bound(system, weights, squares, x, y))
                                .orElse(0.0)))
                .filter(shift -> shift.clean(units));
    }

    /** A value that was moved into its bounds can leave them again when it is rounded. */
    private static boolean isWithinBounds(Problem system, Values plan) {
        Limits columns = Limits.ofColumns(system);
        return system.integers().stream()
                .allMatch(j -> Math.abs(plan.get(j) - columns.clamp(j, plan.get(j))) <= Verifier.TOLERANCE);
    }

    /** The same shifts with the bound of a search. That is taken on trust, unless these very shifts beat it. */
    public CheckedShift withSearchBound(double searched) {
        boolean isCredible = searched <= magnitude().norm() * (1 + Verifier.SEARCH_GAP);
        return new CheckedShift(this, shifts, isCredible ? Math.max(bound, searched) : bound, count);
    }

    /** The same shifts, measured by the prices of the rows that move, with a bound on those. */
    public CheckedShift counted(Values prices, double least) {
        return new CheckedShift(this, shifts, bound, Optional.of(new Count(prices, least)));
    }

    /** Takes the noise out of the shifts, and says whether the rows that may not move are met. */
    private boolean clean(Units units) {
        double whole = norm(i -> shifts[i]);
        for (int i = 0; i < shifts.length; i++) {
            double relative = Units.relative(shifts[i], units.row[i], activity.sum[i] - shifts[i], activity.largest[i]);
            if (isHard(i) && !(relative <= Verifier.TOLERANCE)) {
                return false;
            }
            boolean negligible = relative <= NEGLIGIBLE && weights.get(i) * Math.abs(shifts[i]) <= NEGLIGIBLE * whole;
            shifts[i] =
                    isHard(i) || negligible || Math.abs(shifts[i]) <= rounding(i) ? 0 : tidy(shifts[i], rounding(i));
        }
        return true;
    }

    /**
     * Slightly larger shifts, for a repaired model that is too tight to solve. Every row that the plan all but touches
     * gets the same weighted room δ. In l2 it is added in squares, where it costs the norm only δ² for each row. A
     * count gives room only to the rows that move anyway.
     *
     * @param widens whether a shift turns an equality into a range; if it moves both limits, there is no room to be had
     */
    public CheckedShift withRoom(boolean widens) {
        double[] raw = new CheckedShift(system, weights, squares, plan, bound).shifts;
        CheckedShift roomy = new CheckedShift(this, raw, bound, count);
        double norm = norm(i -> shifts[i]);
        double room = squares ? norm * Math.sqrt(2 * ROOM / shifts.length) : norm * ROOM / shifts.length;
        for (int i = 0; i < shifts.length; i++) {
            double over = activity.sum[i] - system.rowUpper().get(i);
            double under = system.rowLower().get(i) - activity.sum[i];
            if (count.isPresent() && shifts[i] == 0) {
                roomy.shifts[i] = 0;
                continue;
            } else if (!widens
                    && !isHard(i)
                    && system.rowLower().get(i) == system.rowUpper().get(i)) {
                continue;
            }
            double miss = Math.max(0, Math.max(over, under));
            double own = room / weights.get(i);
            double size = (squares ? Math.hypot(miss, own) : miss + own) + rounding(i);
            boolean touches = !isHard(i) && Math.max(over, under) > -own;
            roomy.shifts[i] = touches ? tidy(over > under ? size : -size, 0) : 0;
        }
        return roomy;
    }

    public Values plan() {
        return plan;
    }

    /** For each row, how far its upper limit must rise or, if negative, its lower one fall. */
    public Values shifts() {
        return Values.of(shifts);
    }

    /** The count, if the shifts are {@link #counted}, and otherwise their {@link #magnitude}. */
    public Repair.Size size() {
        if (count.isEmpty()) {
            return magnitude();
        }
        double total = IntStream.range(0, shifts.length)
                .filter(i -> shifts[i] != 0)
                .mapToDouble(count.get().prices()::get)
                .sum();
        double least = Math.min(total, count.get().bound());
        return new Repair.Size(total, least, total - least <= Verifier.TOLERANCE * total);
    }

    /** A shift cannot be known more exactly than the sum that it comes from, so that rounding is allowed for. */
    public Repair.Size magnitude() {
        double norm = norm(i -> shifts[i]);
        double allowance = Verifier.TOLERANCE * norm + 10 * norm(i -> shifts[i] == 0 ? 0 : rounding(i));
        return new Repair.Size(norm, Math.min(norm, bound), norm - bound <= allowance);
    }

    private boolean isHard(int row) {
        return weights.get(row) == POSITIVE_INFINITY;
    }

    private double rounding(int row) {
        return ROUNDING * Math.max(activity.largest[row], Math.abs(activity.sum[row]));
    }

    /** Rounds away from 0, unless the nearest short number differs only by rounding. */
    private static double tidy(double shift, double noise) {
        BigDecimal exact = new BigDecimal(shift);
        double nearest = exact.round(new MathContext(DIGITS)).doubleValue();
        return Math.abs(nearest - shift) <= noise
                ? nearest
                : exact.round(new MathContext(DIGITS, RoundingMode.UP)).doubleValue();
    }

    private double norm(IntToDoubleFunction entry) {
        double sum = 0;
        for (int i = 0; i < shifts.length; i++) {
            double term = isHard(i) ? 0 : weights.get(i) * entry.applyAsDouble(i);
            sum += squares ? term * term : Math.abs(term);
        }
        return squares ? Math.sqrt(sum) : sum;
    }

    /**
     * Any shifts r that admit a plan have Σ |y r| ≥ m, the margin of y as a Farkas certificate. By Hölder's inequality
     * their norm is then at least m over the dual norm of y. A reduced cost that leans on no bound must be noise, and
     * counts against the margin at the plan.
     */
    private static double bound(Problem system, Values weights, boolean squares, Values plan, Values multipliers) {
        Limits rows = Limits.ofRows(system);
        Limits columns = Limits.ofColumns(system);
        double[] y = rows.admissible(multipliers, 1);
        double margin = 0;
        double dualNorm = 0;
        double largestY = 0;
        for (int i = 0; i < y.length; i++) {
            double term = Math.abs(y[i]) / weights.get(i);
            margin += y[i] == 0 ? 0 : y[i] * rows.leanedOn(i, y[i]);
            dualNorm = squares ? dualNorm + term * term : Math.max(dualNorm, term);
            largestY = Math.max(largestY, Math.abs(y[i]));
        }
        Products priced = Products.byColumns(system.matrix(), y);
        double[] largestEntry =
                Products.byColumns(system.matrix(), Values.filled(y.length, 1).toArray()).largest;
        for (int j = 0; j < plan.size(); j++) {
            double x = plan.get(j);
            double z = -priced.sum[j];
            double distance = Math.abs(x - columns.leanedOn(j, z));
            if (Math.abs(z) <= DUAL_NOISE * largestY * largestEntry[j]) {
                distance = Math.min(distance, Math.abs(x));
            }
            margin += z == 0 ? 0 : z * x - Math.abs(z) * distance;
        }
        double bound = margin / (squares ? Math.sqrt(dualNorm) : dualNorm);
        return bound > 0 && bound < POSITIVE_INFINITY ? bound : 0;
    }
}
