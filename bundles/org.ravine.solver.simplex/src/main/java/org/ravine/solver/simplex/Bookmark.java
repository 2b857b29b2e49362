package org.ravine.solver.simplex;

/** A copy of a tableau at an optimum, which is quicker to return to than to factorize and price again. */
final class Bookmark {
    private final Tableau t;
    private final DualPricing pricing;
    private final int[] basic;
    private final byte[] state;
    private final double[] x;
    private final double[] d;
    private final double[] weights;

    Bookmark(Tableau tableau, DualPricing pricing) {
        t = tableau;
        this.pricing = pricing;
        basic = new int[t.basic.length];
        state = new byte[t.state.length];
        x = new double[state.length];
        d = new double[state.length];
        weights = new double[state.length];
    }

    void save() {
        t.factor.mark();
        System.arraycopy(t.basic, 0, basic, 0, basic.length);
        System.arraycopy(t.state, 0, state, 0, state.length);
        System.arraycopy(t.x, 0, x, 0, x.length);
        System.arraycopy(t.d, 0, d, 0, d.length);
        System.arraycopy(pricing.weights(), 0, weights, 0, weights.length);
    }

    void restore(double tolerance) {
        System.arraycopy(basic, 0, t.basic, 0, basic.length);
        System.arraycopy(state, 0, t.state, 0, state.length);
        System.arraycopy(x, 0, t.x, 0, x.length);
        System.arraycopy(d, 0, t.d, 0, d.length);
        pricing.setWeights(weights);
        if (!t.factor.rollBack()) {
            t.factorizeAfter(-1);
            save();
        }
        pricing.reset(tolerance);
    }
}
