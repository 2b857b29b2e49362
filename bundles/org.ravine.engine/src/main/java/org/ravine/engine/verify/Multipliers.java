package org.ravine.engine.verify;

import java.util.Arrays;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Values;

/** A Farkas certificate y with the multipliers -A'y that it implies for the bounds. */
public final class Multipliers {
    private final Values rows;
    private final double[] columns;

    /** A column's sum is 0 if the check of a certificate would take it for an error. */
    public Multipliers(Problem problem, Values certificate) {
        rows = certificate;
        Products priced = Products.byColumns(problem.matrix(), certificate.toArray());
        columns = new double[problem.columns()];
        Arrays.setAll(
                columns, j -> Math.abs(priced.sum[j]) <= Certificates.ERROR * priced.largest[j] ? 0 : -priced.sum[j]);
    }

    /** The multiplier of one limit, which is never negative. */
    public double of(Limit limit) {
        double signed = limit.owner() == Limit.Owner.CONSTRAINT ? rows.get(limit.index()) : columns[limit.index()];
        return Math.max(0, limit.side() == Limit.Side.LOWER ? signed : -signed);
    }
}
