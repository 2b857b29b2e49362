package org.ravine.linalg.indefinite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;

class SymmetricSystemTest {
    /** A dense symmetric matrix, given to the solver by the entries of its lower triangle that are not 0. */
    private static final class Factorized {
        final double[][] matrix;
        final SymmetricSystem system;
        final Inertia inertia;

        Factorized(double[][] matrix, Monitor monitor) {
            this.matrix = matrix;
            Places places = new Places();
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j <= i; j++) {
                    if (matrix[i][j] != 0) {
                        places.add(i, j);
                    }
                }
            }
            double[] values = new double[places.size()];
            Arrays.setAll(values, k -> matrix[places.row(k)][places.column(k)]);
            system = new SymmetricSystem(matrix.length, places, monitor);
            inertia = system.factorize(values);
        }

        void assertSolves(Random random) {
            double[] known = random.doubles(matrix.length, -1, 1).toArray();
            double[] side = times(known);
            double[] x = side.clone();
            assertThat(system.solve(x)).isLessThan(1e-12);
            assertThat(times(x)).containsExactly(side, within(1e-9 * Vectors.largest(side)));
        }

        double[] times(double[] x) {
            return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, x)).toArray();
        }
    }

    /** Adds a multiple of one row and column to another, which keeps the inertia. */
    private static void shear(double[][] matrix, int to, int from, double factor) {
        Vectors.add(matrix[to], factor, matrix[from]);
        for (double[] row : matrix) {
            row[to] += factor * row[from];
        }
    }

    @Property(tries = 150, seed = "1")
    void findsTheInertiaOfACongruentMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(120);
        double[][] matrix = new double[size][size];
        int positive = 0;
        for (int i = 0; i < size; i++) {
            if (i + 1 < size && random.nextBoolean()) {
                matrix[i][i + 1] = 1 + random.nextInt(4);
                matrix[i + 1][i] = matrix[i][i + 1];
                positive++;
                i++;
            } else {
                matrix[i][i] = random.nextBoolean() ? 2 : -3;
                positive += matrix[i][i] > 0 ? 1 : 0;
            }
        }
        for (int k = random.nextInt(3 * size); k > 0; k--) {
            int to = random.nextInt(size);
            shear(matrix, to, (to + 1 + random.nextInt(size - 1)) % size, random.nextBoolean() ? 0.5 : -0.5);
        }
        Factorized factorized = new Factorized(matrix, Monitor.NONE);
        assertThat(factorized.inertia).isEqualTo(new Inertia(positive, size - positive, 0));
        factorized.assertSolves(random);
    }

    /** The matrix [D J'; J 0] of a barrier method, whose D spans twenty orders of magnitude. */
    @Property(tries = 100, seed = "2")
    void solvesSaddlePointsWithAZeroBlock(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(40);
        int columns = rows + random.nextInt(40);
        double[][] matrix = new double[columns + rows][columns + rows];
        for (int j = 0; j < columns; j++) {
            matrix[j][j] = j < rows ? 0 : Math.pow(10, 20 * random.nextDouble() - 10);
            for (int i = 0; i < rows; i++) {
                matrix[columns + i][j] = i == j ? 5 : random.nextInt(rows) < 2 ? random.nextGaussian() : 0;
                matrix[j][columns + i] = matrix[columns + i][j];
            }
        }
        for (int j = 0; j < rows; j++) {
            matrix[j][j] = random.nextInt(2) * 1e-3;
        }
        Factorized factorized = new Factorized(matrix, Monitor.NONE);
        assertThat(factorized.inertia).isEqualTo(new Inertia(columns, rows, 0));
        factorized.assertSolves(random);
    }

    @Test
    void countsZeroEigenvalues() {
        double[][] twoEqualRows = {{2, 0, 1, 1, 0}, {0, 2, 1, 1, 0}, {1, 1, 0, 0, 0}, {1, 1, 0, 0, 0}, new double[5]};
        Factorized factorized = new Factorized(twoEqualRows, Monitor.NONE);
        assertThat(factorized.inertia).isEqualTo(new Inertia(2, 1, 2));
        factorized.assertSolves(new Random(1));
        assertThat(factorized.system.solve(new double[] {0, 0, 1, 2, 0})).isGreaterThan(1e-3);
    }

    @Test
    void stopsWhenItIsTold() {
        Monitor stop = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThatThrownBy(() -> new Factorized(new double[][] {{1}}, stop)).isInstanceOf(CancellationException.class);
    }
}
