package org.ravine.linalg.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.ldl.Team;

class TechniqueTest {
    private static NewtonSystem system(Blocks blocks, Technique technique, Monitor monitor) {
        return new NewtonSystem(blocks, new Means(technique, new PortableKernel(), new Team(1), monitor));
    }

    private static SparseMatrix sparse(Random random, int rows, int columns, double density) {
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                entries.add(i, j, random.nextDouble() < density ? random.nextGaussian() : 0);
            }
        }
        return entries.build(rows, columns);
    }

    /** A weighted graph's Laplacian, which is singular, and leaves some columns out. */
    private static SparseMatrix laplacian(Random random, int size) {
        double[][] q = new double[size][size];
        for (int edge = 0; edge < size / 2; edge++) {
            int i = random.nextInt(size);
            int j = random.nextInt(size);
            double weight = random.nextDouble();
            q[i][i] += weight;
            q[j][j] += weight;
            q[i][j] -= i == j ? 0 : weight;
            q[j][i] -= i == j ? 0 : weight;
        }
        return SparseMatrix.ofRows(q);
    }

    /** Solves for a right-hand side that is made from a known answer. */
    private static void check(NewtonSystem system, Blocks blocks, double[] d, double[] e, Random random) {
        double[] x = random.doubles(d.length).toArray();
        double[] y = random.doubles(e.length).toArray();
        double[] f = new double[d.length];
        double[] g = new double[e.length];
        double[] bent = new double[d.length];
        blocks.matrix().multiplyTransposed(y, f);
        blocks.matrix().multiply(x, g);
        blocks.hessian().multiply(x, bent);
        Arrays.setAll(f, j -> f[j] - bent[j] - d[j] * x[j]);
        Arrays.setAll(g, i -> g[i] + e[i] * y[i]);
        double[] foundX = new double[d.length];
        double[] foundY = new double[e.length];
        system.factorize(d, e, 0);
        system.solve(f, g, foundX, foundY);
        assertThat(foundX).containsExactly(x, within(1e-6));
        assertThat(foundY).containsExactly(y, within(1e-6));
    }

    /** The lectures' matrix (4 2; 2 10) is A A' for the factor A = (2 0; 1 3). */
    @ParameterizedTest
    @EnumSource(Technique.class)
    void example9(Technique technique) {
        Blocks blocks = Blocks.of(SparseMatrix.ofRows(new double[] {2, 0}, new double[] {1, 3}), Blocks.Rows.EXACT);
        NewtonSystem system = system(blocks, technique, Monitor.NONE);
        double[] u = new double[2];
        system.factorize(new double[] {1, 1}, new double[] {1e-20, 1e-20}, 0);
        system.solve(new double[2], new double[] {14, 16}, new double[2], u);
        assertThat(u).containsExactly(new double[] {3, 1}, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Technique.class)
    void eachSolvesASequenceOfSystems(Technique technique) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            SparseMatrix matrix = sparse(random, 1 + random.nextInt(60), 2 + random.nextInt(90), 0.1);
            Blocks blocks = technique.needsNormalEquations()
                    ? Blocks.of(matrix, Blocks.Rows.SLACK)
                    : new Blocks(matrix, matrix.transpose(), laplacian(random, matrix.columns()), Blocks.Rows.SLACK);
            NewtonSystem system = system(blocks, technique, Monitor.NONE);
            double[] d = random.doubles(matrix.columns(), 0.1, 10).toArray();
            double[] e = random.doubles(matrix.rows(), 0.1, 10).toArray();
            for (int round = 0; round < 8; round++) {
                check(system, blocks, d, e, random);
                d[random.nextInt(d.length)] *= round % 2 == 0 ? 10 : 0.1;
                e[random.nextInt(e.length)] *= round % 2 == 0 ? 0.1 : 10;
            }
        }
    }

    @Test
    void partialUpdatingChangesOnlyTheWeightsThatMovedFar() {
        Random random = new Random(1);
        Blocks blocks = Blocks.of(sparse(random, 40, 80, 0.3), Blocks.Rows.SLACK);
        NewtonSystem system = system(blocks, Technique.UPDATING, Monitor.NONE);
        double[] d = Values.filled(80, 1).toArray();
        double[] e = Values.filled(40, 1).toArray();
        check(system, blocks, d, e, random);
        Arrays.setAll(d, j -> j < 3 ? 0.2 : 1 + 0.2 * random.nextDouble());
        check(system, blocks, d, e, random);
        assertThat(system).hasToString("1 factorizations and 3 rank-one changes");

        Arrays.setAll(d, j -> j % 2 == 0 ? 0.05 : 20);
        check(system, blocks, d, e, random);
        assertThat(system).hasToString("2 factorizations and 3 rank-one changes");
    }

    /** Each direction polls the monitor once. */
    @Test
    void conjugateDirectionsGoOnFromTheLastSolution() {
        AtomicInteger steps = new AtomicInteger();
        Monitor counter = new Monitor() {
            @Override
            public boolean shouldStop() {
                return steps.incrementAndGet() < 0;
            }
        };
        Random random = new Random(2);
        NewtonSystem system = system(Blocks.of(sparse(random, 60, 120, 0.1), Blocks.Rows.SLACK), Technique.CG, counter);
        double[] d = random.doubles(120, 0.1, 10).toArray();
        double[] e = Values.filled(60, 1).toArray();
        double[] g = random.doubles(60).toArray();
        double[] y = new double[60];
        system.factorize(d, e, 0);
        system.solve(new double[120], g, new double[120], y);
        int cold = steps.getAndSet(0);
        Arrays.setAll(d, j -> d[j] * (1 + 1e-6 * random.nextDouble()));
        system.factorize(d, e, 0);
        system.solve(new double[120], g, new double[120], y);
        assertThat(steps.get()).isBetween(1, cold / 2);
    }
}
