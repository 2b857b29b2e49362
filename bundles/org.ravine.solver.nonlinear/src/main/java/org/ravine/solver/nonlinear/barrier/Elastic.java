package org.ravine.solver.nonlinear.barrier;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.ravine.linalg.indefinite.Places;

/**
 * A program whose constraints give way at a price ρ, near a point r:
 *
 * <pre>minimize w f(v) + ρ Σ (p + n) + (1 - w) √μ |D (v - r)|² / 2   subject to   c(v) - p + n = 0,  p, n &gt;= 0</pre>
 *
 * D makes the distance relative, and w is 0 or 1. The unknowns are v, p and n, in that order.
 */
final class Elastic implements Program {
    private final Program inner;
    private final int size;
    private final double[] lower;
    private final double[] upper;
    private final Places jacobianPlaces = new Places();
    private final Places hessianPlaces = new Places();
    private final double[] anchor;
    private final double[] offset;
    private double share;
    private double price;
    private double attraction;

    Elastic(Program inner) {
        this.inner = inner;
        size = inner.lower().length;
        lower = Arrays.copyOf(inner.lower(), size + 2 * rows());
        upper = Arrays.copyOf(inner.upper(), lower.length);
        Arrays.fill(upper, size, upper.length, POSITIVE_INFINITY);
        jacobianPlaces.addAll(inner.jacobianPlaces(), 0);
        for (int k = 0; k < 2 * rows(); k++) {
            jacobianPlaces.add(k % rows(), size + k);
        }
        hessianPlaces.addAll(inner.hessianPlaces(), 0);
        for (int u = 0; u < size; u++) {
            hessianPlaces.add(u, u);
        }
        anchor = new double[size];
        offset = new double[size];
    }

    /** Sets w and ρ, takes a point of the inner program for r, and returns it as an iterate here. */
    Iterate startAt(Iterate point, double objectiveShare, double violationPrice, double mu) {
        share = objectiveShare;
        price = violationPrice;
        System.arraycopy(point.v, 0, anchor, 0, size);
        System.arraycopy(inner.lower(), 0, lower, 0, size);
        System.arraycopy(inner.upper(), 0, upper, 0, size);
        follow(mu);
        Iterate start = new Iterate(this);
        for (int u = 0; u < size; u++) {
            start.v[u] = point.v[u];
            start.zLower[u] = Math.min(price, point.zLower[u]);
            start.zUpper[u] = Math.min(price, point.zUpper[u]);
        }
        settle(start, mu);
        return start;
    }

    /** Gives p and n the values that minimize the barrier function for the present v, which makes it feasible. */
    void settle(Iterate at, double mu) {
        inner.evaluate(at.v, at.c);
        double half = mu / (2 * price);
        for (int i = 0; i < rows(); i++) {
            // The smaller of the two, in a form that does not cancel.
            double c = Math.abs(at.c[i]) / 2;
            double smaller = half + half * half / (c + StrictMath.hypot(c, half));
            int p = size + i;
            int n = p + rows();
            at.v[p] = smaller + Math.max(0, at.c[i]);
            at.v[n] = smaller + Math.max(0, -at.c[i]);
            at.zLower[p] = mu / at.v[p];
            at.zLower[n] = mu / at.v[n];
        }
        Arrays.fill(at.y, 0);
        at.evaluate();
        at.differentiate();
    }

    @Override
    public void absorb(double[] v, double[] c) {
        inner.absorb(v, c);
    }

    @Override
    public void follow(double mu) {
        attraction = (1 - share) * Math.sqrt(mu);
    }

    private double weight(int u) {
        return attraction / Math.max(1, anchor[u] * anchor[u]);
    }

    @Override
    public int rows() {
        return inner.rows();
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
        return jacobianPlaces;
    }

    @Override
    public Places hessianPlaces() {
        return hessianPlaces;
    }

    /** Even for w = 0 this is undefined where the inner objective is, since such a point would be of no use. */
    @Override
    public double evaluate(double[] v, double[] c) {
        double objective = share * inner.evaluate(v, c);
        for (int i = 0; i < c.length; i++) {
            c[i] += v[size + c.length + i] - v[size + i];
            objective += price * (v[size + i] + v[size + c.length + i]);
        }
        for (int u = 0; u < size; u++) {
            offset[u] = v[u] - anchor[u];
            objective += weight(u) * offset[u] * offset[u] / 2;
        }
        return objective;
    }

    @Override
    public void differentiate(double[] gradient, double[] jacobian) {
        inner.differentiate(gradient, jacobian);
        Arrays.setAll(gradient, u -> u < size ? share * gradient[u] + weight(u) * offset[u] : price);
        int first = inner.jacobianPlaces().size();
        Arrays.fill(jacobian, first, first + rows(), -1);
        Arrays.fill(jacobian, first + rows(), jacobian.length, 1);
    }

    @Override
    public void hessian(double weight, double[] y, double[] hessian) {
        inner.hessian(weight * share, y, hessian);
        for (int u = 0; u < size; u++) {
            hessian[inner.hessianPlaces().size() + u] = weight * weight(u);
        }
    }
}
