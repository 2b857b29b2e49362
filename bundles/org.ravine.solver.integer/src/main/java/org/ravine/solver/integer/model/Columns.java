package org.ravine.solver.integer.model;

/** The columns of a model. Whoever makes them fills them in, and nothing changes them once a model has them. */
public final class Columns {
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final Kind[] kind;

    /** Each column times its scale is the column of the user's problem that its origin names. */
    public final int[] origin;

    public final double[] scale;

    public Columns(int count) {
        cost = new double[count];
        lower = new double[count];
        upper = new double[count];
        kind = new Kind[count];
        origin = new int[count];
        scale = new double[count];
    }

    public int count() {
        return cost.length;
    }

    public Columns copy() {
        Columns copy = new Columns(count());
        for (int j = 0; j < count(); j++) {
            copy.set(j, this, j, 1);
        }
        return copy;
    }

    /** Takes over a column, of which this one's 1 is the given unit. */
    public void set(int j, Columns source, int from, double unit) {
        cost[j] = source.cost[from] * unit;
        lower[j] = source.lower[from] / unit;
        upper[j] = source.upper[from] / unit;
        kind[j] = source.kind[from];
        origin[j] = source.origin[from];
        scale[j] = source.scale[from] * unit;
    }
}
