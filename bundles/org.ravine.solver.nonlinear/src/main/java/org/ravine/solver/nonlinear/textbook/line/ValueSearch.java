package org.ravine.solver.nonlinear.textbook.line;

import org.ravine.solver.nonlinear.textbook.core.Surface;

/** The exact step of either sign, by values alone. */
public final class ValueSearch {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** The relative spacing at which a parabola suffers as little from rounding as from the third derivative. */
    private static final double SPACING = 4e-6;

    private static final double ROUNDING = 1e-14;

    private ValueSearch() {}

    /** The nearest minimum along a line. */
    public static Step exact(Surface surface, double[] x, double[] p) {
        Path path = new Path(surface, x, p);
        double t = Double.isFinite(path.unit) ? sharpen(path, narrow(path, enclose(path))) : 0;
        return new Step(x, p, t, path.at(t));
    }

    private static Triple enclose(Path path) {
        double h = path.unit / 128;
        Triple three = new Triple(-h, path.value(-h), 0, path.value(0), h, path.value(h));
        while (three.fc() < three.fb() && three.fc() <= three.fa()) {
            path.requireInSight(three.c());
            double t = 2 * three.c();
            three = new Triple(three.b(), three.fb(), three.c(), three.fc(), t, path.value(t));
        }
        while (three.fa() < three.fb()) {
            path.requireInSight(three.a());
            double t = 2 * three.a();
            three = new Triple(t, path.value(t), three.a(), three.fa(), three.b(), three.fb());
        }
        return three;
    }

    /** Golden sections. Of equal values the shorter step wins, since the path is flat beyond the bounds. */
    private static Triple narrow(Path path, Triple wide) {
        Triple three = wide;
        while (three.c() - three.a() > ROUNDING * Math.max(path.unit, Math.abs(three.b())) && !three.isFlat()) {
            double t = three.intoLongerHalf(GOLDEN);
            double value = path.value(t);
            three = three.with(
                    t, value, value < three.fb() || (value == three.fb() && Math.abs(t) < Math.abs(three.b())));
        }
        return three;
    }

    /**
     * Near a smooth minimum, rounding makes the values equal over half of the digits of the step. A parabola through
     * points farther apart finds the rest. It is not taken at a kink.
     */
    private static double sharpen(Path path, Triple three) {
        double t = three.b();
        double h = SPACING * Math.max(path.unit, Math.abs(t));
        double left = path.value(t - h);
        double right = path.value(t + h);
        double move = new Triple(-h, left, 0, three.fb(), h, right).vertex();
        // Over twice the spacing, a parabola rises four times as much, and a kink twice.
        double rise =
                (path.value(t - 2 * h) + path.value(t + 2 * h) - 2 * three.fb()) / (left + right - 2 * three.fb());
        return left > three.fb()
                        && right > three.fb()
                        && Math.abs(rise - 4) <= 0.1
                        && Double.isFinite(path.value(t + move))
                ? t + move
                : t;
    }
}
