package org.ravine.solver.block.search;

import java.util.Arrays;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;
import org.ravine.solver.block.master.Model;
import org.ravine.solver.block.master.Region;
import org.ravine.solver.block.shard.Evaluate;

/**
 * Section 4 of the paper. The blocks are dealt to S parts, each with a copy ξ of x, and
 *
 * <pre>Σ Φ_s(ξ_s) + P Σ |ξ_s - ξ_t|²</pre>
 *
 * is minimized over one copy at a time. Φ_s is the part's blocks and an equal share of c'x. The turns are taken on the
 * cuts, and {@link #consult()} brings those up to date where the copies stand.
 */
final class Copies {
    /** Heights count for so much less than lengths, which makes a projection on an epigraph a proximal step. */
    private static final double FLAT = 32;

    /** The weight P. */
    double weight = Double.NaN;

    /** The size of what is left to gain. */
    double gap;

    private final Oracle oracle;
    private final double[][] copies;

    Copies(Oracle oracle, int count) {
        this.oracle = oracle;
        copies = new double[count][];
    }

    /** Puts all copies at the best point. The first P makes a turn about a tenth of the way to the model's minimum. */
    void gather(Trial best, Master.Answer lowest) {
        Arrays.fill(copies, best.x());
        if (Double.isNaN(weight)) {
            double[] way = Vectors.along(lowest.x(), -1, best.x());
            weight = 5 * (best.value() - lowest.bound()) / Math.max(Double.MIN_NORMAL, Vectors.dot(way, way));
        }
    }

    /** Gives each copy its turn, and returns how far their mean has moved. */
    double[] alternate() {
        double[] before = mean();
        for (int s = 0; s < copies.length; s++) {
            double[] others = Vectors.along(mean(), -1.0 / copies.length, copies[s]);
            Vectors.scale(others, copies.length / (copies.length - 1.0));
            copies[s] = turn(new Evaluate.Part(s, copies.length), others, weight * (copies.length - 1));
        }
        return Vectors.along(mean(), -1, before);
    }

    /**
     * Minimizes Φ_s(ξ) + P |ξ - centre|². With the height h = (Φ_s - its last value) / u, that is the nearest point of
     * the epigraph to (centre, -u / 2P) but for a term P h², which is slight, and gone once the copy is at rest.
     */
    private double[] turn(Evaluate.Part part, double[] centre, double strength) {
        int n = centre.length;
        Model.Tangent last = oracle.model.at(copies[part.index()], part);
        // The slope that holds the copies apart, or that would gain the gap. One side of a kink may be far steeper.
        double slope = Math.max(2 * strength * spread(), Math.sqrt(strength * gap));
        double u = FLAT * slope;
        double[] below = Arrays.copyOf(centre, n + 1);
        below[n] = -u / (2 * strength);
        double noise = 1e-14 * Math.abs(last.value()) + 1e-10 * slope * slope / strength;
        Region.Goal epigraph = point -> {
            Model.Tangent tangent = oracle.model.at(point, part);
            double[] normal = Arrays.copyOf(tangent.slope(), n + 1);
            normal[n] = -u;
            double excess = tangent.value() - last.value() - u * point[n];
            return excess <= noise ? null : new Model.Tangent(excess, normal);
        };
        return Arrays.copyOf(oracle.region.nearest(below, epigraph).orElse(copies[part.index()]), n);
    }

    /** Solves each part's blocks at its copy, and says whether the cuts had been wrong there. */
    boolean consult() {
        boolean isNews = false;
        for (int s = 0; s < copies.length; s++) {
            isNews |= oracle.evaluate(copies[s], new Evaluate.Part(s, copies.length))
                    .isNews();
        }
        return isNews;
    }

    double[] mean() {
        double[] mean = new double[copies[0].length];
        for (double[] copy : copies) {
            Vectors.add(mean, 1.0 / copies.length, copy);
        }
        return mean;
    }

    /** The greatest distance of a copy from the mean. */
    double spread() {
        double[] mean = mean();
        return Arrays.stream(copies)
                .mapToDouble(copy -> Vectors.norm(Vectors.along(copy, -1, mean)))
                .max()
                .orElse(0);
    }
}
