package org.ravine.linalg.newton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.ordering.MinimumDegree;

class AnalysisTest {
    private static EliminationTree cheapest(Blocks blocks, int threads) {
        try (Team team = new Team(threads)) {
            return Analysis.cheapest(blocks, new Means(Technique.AUTO, new PortableKernel(), team, Monitor.NONE))
                    .tree();
        }
    }

    @Test
    void aFlowInACubeIsDissectedAlikeOnAnyNumberOfThreads() {
        int side = 24;
        int nodes = side * side * side;
        SparseMatrix.Builder arcs = SparseMatrix.builder();
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            for (int step = 1; step < nodes; step *= side) {
                if (node / step % side > 0) {
                    arcs.add(node - step, count, -1).add(node, count++, 1);
                }
            }
        }
        Blocks blocks = Blocks.of(arcs.build(nodes, count), Blocks.Rows.EXACT);
        EliminationTree one = cheapest(blocks, 1);
        EliminationTree two = cheapest(blocks, 2);
        assertThat(IntStream.range(0, nodes).map(two::node).toArray())
                .isEqualTo(IntStream.range(0, nodes).map(one::node).toArray());
        Graph graph = one.graph();
        assertThat(one.flops())
                .isLessThan(new EliminationTree(graph, MinimumDegree.orderByFill(graph, Monitor.NONE)).flops());
    }

    @Property(tries = 50, seed = "1")
    void rowsAreNeighboursIfTheyShareAColumnOfAnyLength(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(200);
        int columns = 1 + random.nextInt(30);
        BitSet[] expected = IntStream.range(0, rows).mapToObj(i -> new BitSet()).toArray(BitSet[]::new);
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        for (int j = 0; j < columns; j++) {
            BitSet column = new BitSet();
            random.ints(random.nextInt(30), 0, rows).forEach(column::set);
            for (int i : column.stream().toArray()) {
                matrix.add(i, j, 1);
                expected[i].or(column);
                expected[i].clear(i);
            }
        }
        Graph graph = Form.inRows(Blocks.of(matrix.build(rows, columns), Blocks.Rows.SLACK), Integer.MAX_VALUE)
                .graph(Monitor.NONE);
        for (int i = 0; i < rows; i++) {
            assertThat(IntStream.range(graph.start(i), graph.start(i + 1))
                            .map(graph::neighbour)
                            .sorted()
                            .toArray())
                    .isEqualTo(expected[i].stream().toArray());
        }
    }
}
