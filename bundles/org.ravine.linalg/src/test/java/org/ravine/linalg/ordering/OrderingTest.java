package org.ravine.linalg.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;

class OrderingTest {
    private static Graph graph(BitSet[] neighbours) {
        int[] start = new int[neighbours.length + 1];
        Arrays.setAll(start, i -> i == 0 ? 0 : start[i - 1] + neighbours[i - 1].cardinality());
        return new Graph(
                start, Arrays.stream(neighbours).flatMapToInt(BitSet::stream).toArray());
    }

    private static BitSet[] isolated(int size) {
        return Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    }

    private static void join(BitSet[] neighbours, int i, int j) {
        if (i != j) {
            neighbours[i].set(j);
            neighbours[j].set(i);
        }
    }

    private static EliminationTree ordered(Graph graph) {
        return new EliminationTree(graph, MinimumDegree.order(graph, Monitor.NONE));
    }

    @Property(tries = 200, seed = "1")
    void countsAgreeWithEliminationByHand(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(150);
        BitSet[] neighbours = isolated(size);
        for (int edges = random.nextInt(4 * size); edges > 0; edges--) {
            join(neighbours, random.nextInt(1 + random.nextInt(size)), random.nextInt(size));
        }
        EliminationTree tree = ordered(graph(neighbours));
        assertThat(IntStream.range(0, size).map(tree::node).sorted().toArray())
                .isEqualTo(IntStream.range(0, size).toArray());
        for (int column = 0; column < size; column++) {
            int node = tree.node(column);
            BitSet clique = neighbours[node];
            assertThat(tree.count(column)).isEqualTo(clique.cardinality() + 1);
            assertThat(tree.parent(column))
                    .isEqualTo(clique.stream().map(tree::position).min().orElse(EliminationTree.NONE));
            clique.stream().forEach(other -> {
                neighbours[other].or(clique);
                neighbours[other].clear(other);
                neighbours[other].clear(node);
            });
        }
    }

    @Test
    void aStarHasNoFill() {
        BitSet[] neighbours = isolated(1000);
        IntStream.range(1, 1000).forEach(leaf -> join(neighbours, 0, leaf));
        assertThat(ordered(graph(neighbours)).nonzeros()).isEqualTo(1999);
    }

    @Test
    void aGridFillsFarLessThanItsBand() {
        int side = 60;
        BitSet[] neighbours = isolated(side * side);
        for (int node = 0; node < side * side; node++) {
            join(neighbours, node, node % side == 0 ? node : node - 1);
            join(neighbours, node, node < side ? node : node - side);
        }
        Graph grid = graph(neighbours);
        long band = new EliminationTree(grid, IntStream.range(0, side * side).toArray()).nonzeros();
        assertThat(ordered(grid).nonzeros()).isLessThan(band / 3);
    }
}
