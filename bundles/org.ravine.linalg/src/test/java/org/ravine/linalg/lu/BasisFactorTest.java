package org.ravine.linalg.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

class BasisFactorTest {
    /** Random columns, followed by -I. */
    private static SparseLines matrix(Random random, int size, int columns, double density) {
        SparseLines lines = new SparseLines(columns + size);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < size; i++) {
                if (i == j % size || random.nextDouble() < density) {
                    lines.add(j, i, random.nextGaussian() + (i == j % size ? 3 : 0));
                }
            }
        }
        IntStream.range(0, size).forEach(i -> lines.add(columns + i, i, -1));
        return lines;
    }

    private static SparseVector random(Random random, int size, int entries) {
        SparseVector vector = new SparseVector(size);
        random.ints(entries, 0, size).forEach(i -> vector.add(i, 1 + i));
        return vector;
    }

    private static void assertSolves(BasisFactor factor, SparseLines matrix, int[] basis, Random random) {
        SparseVector side = random(random, basis.length, random.nextBoolean() ? 1 : basis.length);
        SparseVector x = new SparseVector(basis.length);
        x.set(side);
        factor.solve(x);
        SparseVector product = new SparseVector(basis.length);
        for (int k = 0; k < x.count; k++) {
            matrix.addTo(basis[x.index[k]], x.value[x.index[k]], product);
        }
        assertThat(product.value).containsExactly(side.value, within(1e-7 * (1 + Vectors.largest(x.value))));

        x.set(side);
        factor.solveTransposed(x);
        assertThat(Arrays.stream(basis)
                        .mapToDouble(column -> matrix.dot(column, x.value))
                        .toArray())
                .containsExactly(side.value, within(1e-7 * (1 + Vectors.largest(x.value))));
    }

    /** The densities reach the hypersparse solves, Markowitz's search and the dense tail. */
    @Property(tries = 60, seed = "1")
    void solvesAfterEveryExchange(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(120);
        SparseLines matrix = matrix(random, size, 2 * size, new double[] {0.003, 0.03, 0.5}[random.nextInt(3)]);
        BasisFactor factor = new BasisFactor(matrix, size, Monitor.NONE);
        int[] basis = new int[size];
        factor.factorize(IntStream.range(0, size).toArray(), BasisFactor.SINGULAR, basis);
        assertThat(basis).containsExactlyInAnyOrder(IntStream.range(0, size).toArray());
        for (int exchange = 0; exchange < 30; exchange++) {
            assertSolves(factor, matrix, basis, random);
            int entering = random.nextInt(3 * size);
            SparseVector column = new SparseVector(size);
            matrix.addTo(entering, 1, column);
            factor.solveEntering(column);
            int position = IntStream.range(0, size)
                    .boxed()
                    .max(Comparator.comparingDouble(p -> Math.abs(column.value[p])))
                    .orElseThrow();
            factor.solveLeaving(position, new SparseVector(size));
            factor.exchange(position, column.value[position]);
            basis[position] = entering;
        }
    }

    @Test
    void dependentColumnsGiveWayToLogicals() {
        SparseLines matrix = SparseLines.of(
                SparseMatrix.ofRows(new double[] {1, 2, 3, 0}, new double[] {2, 4, 6, 0}, new double[] {1, 2, 3, 0}),
                3);
        IntStream.range(0, 3).forEach(i -> matrix.add(4 + i, i, -1));
        BasisFactor factor = new BasisFactor(matrix, 3, Monitor.NONE);
        int[] basis = new int[3];

        factor.factorize(new int[] {0, 1, 2, 3}, BasisFactor.SINGULAR, basis);

        assertThat(Arrays.stream(basis).filter(column -> column < 4)).hasSize(1);
        assertSolves(factor, matrix, basis, new Random(1));
    }
}
