package org.ravine.path;

/** Mehrotra's step with Gondzio's centrality corrections, towards a target product for each inequality. */
public final class PredictorCorrector {
    private static final int MAX_CORRECTIONS = 2;
    /** A product within this factor of its target needs no correction. */
    private static final double BAND = 10;
    /** A step goes between these shares of the way to the boundary. */
    private static final double LEAST_SHARE = 0.9;

    private static final double MOST_SHARE = 0.9995;
    /** Within those limits, it leaves the pair that blocks it this share of its target. */
    private static final double KEPT_PRODUCT = 0.05;

    private static final double LEAST_PRODUCTS = 1e-3;

    private final Linearization newton;
    private final Point point;
    private final Path path;
    /** For each inequality, the product w y that the path asks of it. */
    private final double[] target;
    /** The change that the step should make in each product. */
    private final double[] change;

    /** Soft constraints have y in their primal equations, and Q has x in the dual ones. Both sides then step alike. */
    private final boolean coupled;

    /** The last iterate whose gap was mostly in its products. Later ones may be too near the boundary to go on from. */
    private final Point sound;

    private Point step;
    private Point trial;
    private double primalLength;
    private double dualLength;

    /** Moves a point along a path. */
    public PredictorCorrector(Program program, Linearization newton, Point point, Path path) {
        this.newton = newton;
        this.point = point;
        this.path = path;
        target = new double[program.inequalities];
        coupled = program.isSoft || program.curvature > 0;
        change = new double[program.inequalities];
        sound = new Point(program);
        sound.set(point);
        step = new Point(program);
        trial = new Point(program);
    }

    /** The direction of the last move. */
    Point direction() {
        return step;
    }

    /** Begins anew. */
    void restartFrom(Point start) {
        point.set(start);
        sound.set(start);
        newton.setPivoting(false);
    }

    /** Goes back to where rounding had done no harm yet, and takes the further steps more accurately. */
    public void restartWithPivoting() {
        point.set(sound);
        newton.setPivoting(true);
    }

    /** Moves the point, or returns false if no factorization gives a usable step. */
    public boolean advance(Residuals residuals) {
        path.locate(point, residuals.meanProduct, target);
        if (residuals.weighted < residuals.gap / 2) {
            sound.set(point);
        }
        do {
            newton.factorize(path.epsilon());
            if (step(residuals)) {
                return true;
            }
        } while (newton.regularizeMore());
        return false;
    }

    private boolean step(Residuals residuals) {
        double mu = residuals.meanProduct;
        for (int k = 0; k < change.length; k++) {
            change[k] = -point.w[k] * point.y[k];
        }
        if (!newton.solve(0, change, step)) {
            return false;
        }
        measure(step);
        // The further the predictor gets towards products of 0, the less centring is needed.
        // But products far below the residuals' part of the gap would leave no room to remove those.
        double least = mu > 0 ? LEAST_PRODUCTS * residuals.weighted / (mu * change.length) : 0;
        double sigma = Math.min(0.9, Math.max(Math.max(1e-6, least), Math.pow(shrinkage(mu), 3)));
        for (int k = 0; k < change.length; k++) {
            change[k] += sigma * target[k] - step.w[k] * step.y[k];
        }
        if (!newton.solve(sigma, change, step)) {
            return false;
        }
        measure(step);
        int corrections = 0;
        while (corrections < MAX_CORRECTIONS && Math.min(primalLength, dualLength) < LEAST_SHARE && correct(sigma)) {
            corrections++;
        }
        double reached = shrinkage(mu);
        double primal = damped(point.w, step.w, point.y, step.y, dualLength, reached);
        double dual = damped(point.y, step.y, point.w, step.w, primalLength, reached);
        point.move(step, coupled ? Math.min(primal, dual) : primal, coupled ? Math.min(primal, dual) : dual);
        return true;
    }

    private double shrinkage(double mu) {
        return mu > 0 ? point.meanProduct(step, primalLength, dualLength) / mu : 0;
    }

    /** Pulls the products that a longer step would leave far from their targets back in, and keeps that if it pays. */
    private boolean correct(double sigma) {
        double primal = primalLength;
        double dual = dualLength;
        double primalAim = Math.min(1, 1.5 * primal + 0.15);
        double dualAim = Math.min(1, 1.5 * dual + 0.15);
        for (int k = 0; k < change.length; k++) {
            double product = (point.w[k] + primalAim * step.w[k]) * (point.y[k] + dualAim * step.y[k]);
            double low = sigma * target[k] / BAND;
            double high = sigma * target[k] * BAND;
            change[k] += product < low ? low - product : product > high ? Math.max(high - product, -high) : 0;
        }
        if (newton.solve(sigma, change, trial)) {
            measure(trial);
            if (primalLength + dualLength > 1.01 * (primal + dual)) {
                Point better = trial;
                trial = step;
                step = better;
                return true;
            }
        }
        primalLength = primal;
        dualLength = dual;
        return false;
    }

    /** Mehrotra's rule for the length of one side's step. */
    private double damped(
            double[] own, double[] ownStep, double[] other, double[] otherStep, double otherLength, double reached) {
        int k = blocking(own, ownStep);
        if (k < 0) {
            return 1;
        }
        double partner = other[k] + otherLength * otherStep[k];
        double share = partner > 0 ? 1 - KEPT_PRODUCT * reached * target[k] / (partner * own[k]) : 0;
        return Math.min(1, -own[k] / ownStep[k] * Math.min(MOST_SHARE, Math.max(LEAST_SHARE, share)));
    }

    private void measure(Point direction) {
        primalLength = longest(point.w, direction.w);
        dualLength = longest(point.y, direction.y);
        if (coupled) {
            primalLength = Math.min(primalLength, dualLength);
            dualLength = primalLength;
        }
    }

    private double longest(double[] value, double[] direction) {
        int k = blocking(value, direction);
        return k < 0 ? 1 : Math.min(1, -value[k] / direction[k]);
    }

    /** The inequality whose value first reaches 0, or -1 if a full step is safe even when damped. */
    private int blocking(double[] value, double[] direction) {
        int blocking = -1;
        double length = 1 / LEAST_SHARE;
        for (int k = 0; k < change.length; k++) {
            if (value[k] + length * direction[k] < 0) {
                length = -value[k] / direction[k];
                blocking = k;
            }
        }
        return blocking;
    }
}
