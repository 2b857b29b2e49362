package org.ravine.linalg.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.DenseKernel;
import org.ravine.linalg.ldl.Ldl;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.ordering.MinimumDegree;

class VectorKernelTest {
    @Test
    void isFoundOnTheClassPath() {
        assertThat(DenseKernel.load()).isInstanceOf(VectorKernel.class);
    }

    /** The sizes and densities cross every edge of a tile, a strip and a panel, and scatter tiles too. */
    @Property(tries = 40, seed = "1")
    void factorizesQuasiDefiniteMatrices(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(300);
        double density = Math.pow(10, -2.2 * random.nextDouble());
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = random.nextDouble() < density ? random.nextDouble() - 0.5 : 0;
                matrix[j][i] = matrix[i][j];
            }
        }
        SparseMatrix pattern = SparseMatrix.ofRows(matrix);
        Graph graph = new Graph(
                IntStream.rangeClosed(0, size).map(pattern::start).toArray(),
                IntStream.range(0, pattern.nonzeros()).map(pattern::index).toArray());
        for (int i = 0; i < size; i++) {
            matrix[i][i] = (random.nextBoolean() ? 1 : -1) * (1 + graph.degree(i) / 2.0);
        }
        EliminationTree tree = new EliminationTree(graph, MinimumDegree.order(graph, Monitor.NONE));
        Ldl.Columns columns = (column, sum) ->
                IntStream.range(column, size).forEach(row -> sum[row] += matrix[tree.node(row)][tree.node(column)]);
        double[] x = new double[size];
        Arrays.setAll(x, row -> Arrays.stream(matrix[tree.node(row)]).sum());
        try (Team team = new Team(2)) {
            Ldl ldl = new Ldl(tree, columns, new VectorKernel(), team, Monitor.NONE);
            ldl.factorize(0);
            ldl.solve(x);
        }
        assertThat(x).containsExactly(Values.filled(size, 1).toArray(), within(1e-11));
    }
}
