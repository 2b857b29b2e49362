package org.ravine.linalg.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.ldl.Team;

class NewtonSystemTest {
    private static final DenseKernel PORTABLE = new PortableKernel();

    private static SparseMatrix random(Random random, int rows, int columns, double density, int denseColumns) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                entries.add(i, j, j < denseColumns || random.nextDouble() < density ? random.nextGaussian() : 0);
            }
        }
        return entries.build(rows, columns);
    }

    /** Solves for a random right-hand side, checks the residual, and returns x. */
    private static double[] solveAndCheck(NewtonSystem system, SparseMatrix matrix, long seed) {
        Random random = new Random(seed);
        double[] d = random.doubles(matrix.columns(), 0.01, 10).toArray();
        double[] e = random.doubles(matrix.rows(), 0.01, 10).toArray();
        double[] f = random.doubles(matrix.columns()).toArray();
        double[] g = random.doubles(matrix.rows()).toArray();
        double[] x = new double[f.length];
        double[] y = new double[g.length];
        system.factorize(d, e, 0);
        system.solve(f, g, x, y);
        double[] top = new double[f.length];
        double[] bottom = new double[g.length];
        matrix.multiplyTransposed(y, top);
        matrix.multiply(x, bottom);
        Arrays.setAll(top, j -> top[j] - d[j] * x[j]);
        Arrays.setAll(bottom, i -> bottom[i] + e[i] * y[i]);
        assertThat(top).containsExactly(f, within(1e-8));
        assertThat(bottom).containsExactly(g, within(1e-8));
        return x;
    }

    private static NewtonSystem chosen(SparseMatrix matrix, int equalities, Team team, Monitor monitor) {
        Blocks.Rows rows = equalities > 0 ? Blocks.Rows.REGULARIZED : Blocks.Rows.SLACK;
        return new NewtonSystem(Blocks.of(matrix, rows), new Means(Technique.CHOLESKY, PORTABLE, team, monitor));
    }

    @Property(tries = 60, seed = "2")
    void everyFormSolvesTheSystem(@ForAll long seed) {
        Random random = new Random(seed);
        SparseMatrix matrix =
                random(random, random.nextInt(200), random.nextInt(200), 0.06 * random.nextDouble(), random.nextInt(3));
        Blocks blocks = Blocks.of(matrix, Blocks.Rows.SLACK);
        try (Team team = new Team(2)) {
            Means means = new Means(Technique.CHOLESKY, PORTABLE, team, Monitor.NONE);
            for (int keptLength : new int[] {0, 5, Integer.MAX_VALUE}) {
                for (Form form : List.of(Form.inRows(blocks, keptLength), Form.inColumns(blocks, keptLength))) {
                    Inverse inverse = new CholeskyInverse(Analysis.of(form, means), means);
                    solveAndCheck(new NewtonSystem(blocks, means, inverse), matrix, seed);
                }
            }
        }
    }

    @Test
    void choosesTheFormByShape() {
        Random random = new Random(3);
        try (Team team = new Team(1)) {
            assertThat(chosen(random(random, 100, 900, 0.1, 0), 100, team, Monitor.NONE))
                    .hasToString("normal equations in the rows");
            assertThat(chosen(random(random, 900, 100, 0.1, 0), 0, team, Monitor.NONE))
                    .hasToString("normal equations in the columns");
            assertThat(chosen(random(random, 900, 1800, 0.001, 3), 900, team, Monitor.NONE))
                    .hasToString("normal equations in the rows, 3 dense kept");
        }
    }

    @Test
    void threadsDoNotChangeTheBits() {
        SparseMatrix matrix = random(new Random(4), 900, 1500, 0.004, 0);
        try (Team one = new Team(1);
                Team several = new Team(4)) {
            double[] expected = solveAndCheck(chosen(matrix, 900, one, Monitor.NONE), matrix, 5);
            NewtonSystem parallel = chosen(matrix, 900, several, Monitor.NONE);
            for (int repeat = 0; repeat < 10; repeat++) {
                assertThat(solveAndCheck(parallel, matrix, 5)).isEqualTo(expected);
            }
        }
    }

    @Test
    void refinementRemovesTheErrorOfAShiftedFactorOfDependentRows() {
        SparseMatrix matrix =
                SparseMatrix.ofRows(new double[] {1, 1, 0}, new double[] {0, 1, 1}, new double[] {1, 2, 1});
        double[] f = new double[3];
        double[] g = {2, 2, 4};
        double[] x = new double[3];
        double[] y = new double[3];
        try (Team team = new Team(1)) {
            NewtonSystem system = chosen(matrix, 3, team, Monitor.NONE);
            system.factorize(new double[] {1, 1, 1}, new double[] {1e-30, 1e-30, 1e-30}, 1e-3);
            system.solve(f, g, x, y);
            assertThat(Math.abs(x[1] - 4.0 / 3)).isGreaterThan(1e-5);
            assertThat(system.refine(f, g, x, y, 1e-12, 1e-12)).isLessThanOrEqualTo(1);
        }
        assertThat(x).containsExactly(new double[] {2.0 / 3, 4.0 / 3, 2.0 / 3}, within(1e-11));
    }

    @Test
    void aFactorizationStopsPartWayOnEveryThread() {
        SparseMatrix matrix = random(new Random(6), 900, 1500, 0.01, 0);
        AtomicInteger pollsLeft = new AtomicInteger(Integer.MAX_VALUE);
        Monitor monitor = new Monitor() {
            @Override
            public boolean shouldStop() {
                return pollsLeft.decrementAndGet() < 0;
            }
        };
        try (Team team = new Team(2)) {
            NewtonSystem system = chosen(matrix, 900, team, monitor);
            pollsLeft.set(3);
            assertThatThrownBy(() -> solveAndCheck(system, matrix, 7)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> chosen(matrix, 900, team, monitor)).isInstanceOf(CancellationException.class);
        }
    }
}
