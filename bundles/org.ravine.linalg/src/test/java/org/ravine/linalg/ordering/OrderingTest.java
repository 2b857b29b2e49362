package org.ravine.linalg.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.linalg.ordering.Dissection.Staging;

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

    private static Graph cube(int side) {
        BitSet[] neighbours = isolated(side * side * side);
        for (int node = 0; node < neighbours.length; node++) {
            for (int step = 1; step < neighbours.length; step *= side) {
                join(neighbours, node, node / step % side == 0 ? node : node - step);
            }
        }
        return graph(neighbours);
    }

    /** Cliques, which make twins, and hubs of any size, in a graph that is often in pieces. */
    private static Graph tangle(Random random) {
        int size = random.nextInt(900);
        BitSet[] neighbours = isolated(size);
        for (int cliques = size == 0 ? 0 : random.nextInt(size); cliques > 0; cliques--) {
            int[] members =
                    random.ints(random.nextInt(50) == 0 ? 30 : 2, 0, size).toArray();
            Arrays.stream(members).forEach(i -> Arrays.stream(members).forEach(j -> join(neighbours, i, j)));
        }
        for (int hub = Math.min(size, random.nextInt(12)) - 1; hub >= 0; hub--) {
            for (int edges = random.nextInt(size); edges > 0; edges--) {
                join(neighbours, hub, random.nextInt(size));
            }
        }
        return graph(neighbours);
    }

    @Property(tries = 100, seed = "2")
    void everyOrderingIsAPermutation(@ForAll long seed) {
        Graph graph = tangle(new Random(seed));
        for (int[] order : List.of(
                MinimumDegree.order(graph, Monitor.NONE),
                MinimumDegree.orderByFill(graph, Monitor.NONE),
                Dissection.order(graph, Staging.NESTED, 1, Monitor.NONE),
                Dissection.order(graph, Staging.TOGETHER, 2, Monitor.NONE))) {
            Arrays.sort(order);
            assertThat(order).isEqualTo(IntStream.range(0, graph.size()).toArray());
        }
    }

    @Property(tries = 100, seed = "3")
    void noEdgeJoinsTheSidesOfABisection(@ForAll long seed) {
        Graph graph = tangle(new Random(seed));
        if (graph.size() > 0) {
            Bisection split = Bisection.best(WeightedGraph.of(graph), 1, new SplittableRandom(seed), Monitor.NONE);
            assertThat(IntStream.range(0, graph.size())
                            .filter(node -> split.side(node) == 0)
                            .flatMap(node -> IntStream.range(graph.start(node), graph.start(node + 1)))
                            .map(entry -> split.side(graph.neighbour(entry)))
                            .toArray())
                    .doesNotContain(1);
        }
    }

    @Test
    void aTreeOfSleepingHubsHasNoFill() {
        int hubs = 40;
        BitSet[] neighbours = isolated(100 * hubs);
        for (int node = 1; node < neighbours.length; node++) {
            join(neighbours, node, node < hubs ? node / 2 : node % hubs);
        }
        assertThat(ordered(graph(neighbours)).nonzeros()).isEqualTo(2L * neighbours.length - 1);
    }

    @Test
    void minimumFillAndDissectionBeatMinimumDegreeOnAGrid() {
        Graph grid = cube(30);
        double flops = ordered(grid).flops();
        assertThat(new EliminationTree(grid, MinimumDegree.orderByFill(grid, Monitor.NONE)).flops())
                .isLessThan(flops);
        for (Staging staging : Staging.values()) {
            EliminationTree tree = new EliminationTree(grid, Dissection.order(grid, staging, 1, Monitor.NONE));
            assertThat(tree.nonzeros()).isLessThan(ordered(grid).nonzeros());
            assertThat(tree.flops()).isLessThan(0.7 * flops);
        }
    }

    @Test
    void theMonitorStopsADissection() {
        Monitor stop = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThatThrownBy(() -> Dissection.order(cube(8), Staging.NESTED, 1, stop))
                .isInstanceOf(CancellationException.class);
    }
}
