package org.ravine.solver.nonlinear.textbook.line;

/** Three points a &lt; b &lt; c with their values, of which the middle one is the least. They enclose a minimum. */
public record Triple(double a, double fa, double b, double fb, double c, double fc) {
    /** The least point of the parabola through the three; not finite if they lie on a line. */
    public double vertex() {
        double a1 = (fb - fa) / (b - a);
        double a2 = ((fc - fa) / (c - a) - a1) / (c - b);
        return (a + b - a1 / a2) / 2;
    }

    /** The point at a share of the way from the middle one to the farther end. */
    public double intoLongerHalf(double share) {
        return b + share * (c - b > b - a ? c - b : a - b);
    }

    public boolean isFlat() {
        return fa == fb && fb == fc;
    }

    /** The narrower triple with one more point, which becomes the middle one if it is better. */
    public Triple with(double x, double fx, boolean isBetter) {
        if (isBetter) {
            return x < b ? new Triple(a, fa, x, fx, b, fb) : new Triple(b, fb, x, fx, c, fc);
        }
        return x < b ? new Triple(x, fx, b, fb, c, fc) : new Triple(a, fa, b, fb, x, fx);
    }
}
