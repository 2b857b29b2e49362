package org.ravine.solver.block.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ravine.linalg.dense.Vectors;

class ProjectionTest {
    @Test
    void dropsAHalfSpaceThatNoLongerBinds() {
        Projection projection = new Projection(new double[] {0, 0});
        assertThat(projection.enforce(new double[] {-1, 0}, 1)).isTrue();
        assertThat(projection.enforce(new double[] {-1, -1}, 5)).isTrue();
        assertThat(projection.point).containsExactly(new double[] {3, 3}, within(1e-12));
    }

    @Test
    void failsBetweenHalfSpacesThatDoNotMeet() {
        Projection projection = new Projection(new double[] {0, 0});
        assertThat(projection.enforce(new double[] {-1, -1}, 4)).isTrue();
        assertThat(projection.enforce(new double[] {2, 2}, 1)).isFalse();
    }

    /** The centre is a point plus a positive sum of the normals that bind there, so that point is the nearest. */
    @Test
    void findsAPlantedNearestPoint() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(12);
            double[] nearest = random.doubles(size, -5, 5).toArray();
            double[] centre = nearest.clone();
            double[][] normals = new double[3 * size][];
            double[] limits = new double[normals.length];
            for (int k = 0; k < normals.length; k++) {
                normals[k] = random.ints(size, -2, 3).asDoubleStream().toArray();
                boolean binds = random.nextInt(4) == 0;
                limits[k] = Vectors.dot(normals[k], nearest) + (binds ? 0 : random.nextDouble());
                Vectors.add(centre, binds ? random.nextInt(4) : 0, normals[k]);
            }
            assertThat(project(centre, normals, limits)).containsExactly(nearest, within(1e-8));
        }
    }

    private static double[] project(double[] centre, double[][] normals, double[] limits) {
        Projection projection = new Projection(centre);
        for (int k = 0; k < normals.length; k++) {
            double excess = Vectors.dot(normals[k], projection.point) - limits[k];
            if (excess > 1e-10) {
                assertThat(projection.enforce(normals[k], excess)).isTrue();
                k = -1;
            }
        }
        return projection.point;
    }
}
