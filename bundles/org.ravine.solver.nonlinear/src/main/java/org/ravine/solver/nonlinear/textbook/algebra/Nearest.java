package org.ravine.solver.nonlinear.textbook.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.linalg.dense.Vectors;

/**
 * The point of a polyhedron that is nearest to a target y, by Goldfarb and Idnani's dual method. Throughout,
 * x = y - Σ u a for multipliers u that have the right sign, and each step takes in one violated face. With equalities
 * alone, this is the formula y - A'(A A')⁻¹(A y - b).
 */
public final class Nearest {
    private static final double ROUNDING = 1e-14;

    /** A face that depends on the active ones contradicts them only if it is violated by more than this. */
    private static final double CONTRADICTION = 1e-10;

    private final List<Halfspace> faces;
    private final Runnable poll;
    private final double[] x;
    private final double reach;
    private final double[] multipliers;
    private final boolean[] isMet;

    /** For each face that was taken in, 1 if the point was above its limit, and -1 if below. */
    private final double[] sides;

    private final List<Integer> active = new ArrayList<>();
    private final Span span = new Span();
    private boolean exists = true;

    public Nearest(double[] target, List<Halfspace> faces, Runnable poll) {
        this.faces = faces;
        this.poll = poll;
        x = target.clone();
        reach = Vectors.largest(target);
        multipliers = new double[faces.size()];
        isMet = new boolean[faces.size()];
        sides = new double[faces.size()];
        // The method is finite; the count guards against a cycle by rounding.
        for (long left = 100 + 20L * faces.size(); exists && left > 0; left--) {
            int face = mostViolated();
            if (face < 0) {
                break;
            }
            takeIn(face);
        }
    }

    /** False if the polyhedron is empty. */
    public boolean exists() {
        return exists;
    }

    public double[] point() {
        return x;
    }

    /** One for each face. If the polyhedron is empty, they prove it: Σ u a = 0 and Σ u b &lt; 0. */
    public double[] multipliers() {
        return multipliers;
    }

    private double excess(int face) {
        return faces.get(face).normal().dot(x) - faces.get(face).limit();
    }

    private double scale(Halfspace face, double size) {
        return Math.abs(face.limit()) + face.normal().norm() * Math.max(reach, size);
    }

    private int mostViolated() {
        double size = Vectors.largest(x);
        int worst = -1;
        double farthest = 0;
        for (int i = 0; i < isMet.length; i++) {
            Halfspace face = faces.get(i);
            double violation = face.isEquality() ? Math.abs(excess(i)) : excess(i);
            double distance = violation / face.normal().norm();
            if (!isMet[i] && violation > ROUNDING * scale(face, size) && distance > farthest) {
                worst = i;
                farthest = distance;
            }
        }
        return worst;
    }

    private void takeIn(int face) {
        double side = Math.signum(excess(face));
        sides[face] = side;
        double[] normal = Points.times(side, faces.get(face).normal().dense(x.length));
        while (true) {
            poll.run();
            Span.Split split = span.split(normal);
            double[] weights = split.weights();
            double violation = side * excess(face);
            if (!split.isIndependent
                    && multipliers[face] == 0
                    && violation <= CONTRADICTION * scale(faces.get(face), Vectors.largest(x))) {
                isMet[face] = true;
                return;
            }
            int leaving = firstToVanish(weights, Vectors.norm(normal));
            double full = split.isIndependent ? violation / (split.length * split.length) : Double.POSITIVE_INFINITY;
            if (leaving < 0 && !split.isIndependent) {
                Arrays.fill(multipliers, 0);
                shift(face, weights, 1);
                exists = false;
                return;
            }
            double step = leaving < 0 ? full : Math.min(full, multipliers[active.get(leaving)] / weights[leaving]);
            shift(face, weights, step);
            Vectors.add(x, split.isIndependent ? -step : 0, split.rest);
            if (!(step < full)) {
                split.join();
                active.add(face);
                isMet[face] = true;
                return;
            }
            release(leaving);
        }
    }

    private void shift(int face, double[] weights, double step) {
        multipliers[face] += sides[face] * step;
        for (int k = 0; k < weights.length; k++) {
            multipliers[active.get(k)] -= sides[active.get(k)] * step * weights[k];
        }
    }

    private void release(int place) {
        multipliers[active.remove(place)] = 0;
        span.remove(place);
        Arrays.fill(isMet, false);
        active.forEach(face -> isMet[face] = true);
    }

    /** The place of the active inequality whose multiplier is first to reach 0, or -1. */
    private int firstToVanish(double[] weights, double length) {
        int first = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < weights.length; k++) {
            Halfspace face = faces.get(active.get(k));
            double step = multipliers[active.get(k)] / weights[k];
            if (!face.isEquality() && weights[k] * face.normal().norm() > 100 * ROUNDING * length && step < least) {
                first = k;
                least = step;
            }
        }
        return first;
    }
}
