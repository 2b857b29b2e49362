package org.ravine.solver.transport;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/**
 * The method of potentials. A cell whose cost is below the difference of its nodes' potentials enters the tree, and
 * flow is shifted round the cycle that it closes until an arc reaches a bound and leaves.
 */
final class Potentials {
    /** A table with no more cells than this is searched whole, as in the textbook, and a larger one in blocks. */
    private static final int LEAST_BLOCK = 100;

    private static final double TOLERANCE = 1e-12;

    private final Network network;
    private final Tree tree;
    private final double[] flow;
    private final Monitor monitor;

    /** The direction in which each arc can move: 1, -1, or 0 in the tree and when it is fixed. */
    private final byte[] direction;

    private final int block;
    private final long limit;
    private int cursor;
    private long iterations;

    Potentials(Network network, FirstPlan start, Monitor monitor) {
        this.network = network;
        this.monitor = monitor;
        tree = start.tree;
        flow = start.flow;
        direction = new byte[network.arcs];
        block = Math.max(LEAST_BLOCK, (int) Math.sqrt(network.arcs));
        limit = 10_000 + 100L * network.arcs;
    }

    Solution solve() {
        double[] excess = new double[network.arcs];
        for (int node = 0; node < network.root; node++) {
            int arc = network.artificial(node);
            excess[arc] = Math.signum(flow[arc]);
            network.lower[arc] = flow[arc] < 0 ? NEGATIVE_INFINITY : 0;
            network.upper[arc] = flow[arc] > 0 ? POSITIVE_INFINITY : 0;
        }
        Solution end = hasArtificialFlow() ? findPlan(excess) : null;
        if (end == null) {
            // Flow that is left with no certificate is most often rounding, but only the monitor can tell.
            boolean isLeft = hasArtificialFlow();
            Arrays.fill(network.lower, network.artificial(0), network.arcs, 0);
            Arrays.fill(network.upper, network.artificial(0), network.arcs, 0);
            end = improve(network.cost);
            if (isLeft && end.status() == Status.OPTIMAL && !monitor.accepts(end)) {
                end = end.withStatus(Status.IMPRECISE).withMessage("some artificial flow could not be driven out");
            }
        }
        return end.withIterations(iterations);
    }

    private boolean hasArtificialFlow() {
        return IntStream.range(0, network.root).anyMatch(node -> flow[network.artificial(node)] != 0);
    }

    /** Drives out the artificial flow. If that fails, the potentials are a certificate. */
    private @Nullable Solution findPlan(double[] excess) {
        Solution end = improve(excess);
        if (end.status() != Status.OPTIMAL) {
            return end;
        }
        Solution refutation = Solution.of(Status.INFEASIBLE).withFarkas(multipliers(1));
        return hasArtificialFlow() && monitor.accepts(refutation) ? refutation : null;
    }

    private Solution improve(double[] cost) {
        IntStream.range(0, network.arcs).forEach(this::release);
        IntStream.range(0, network.root).forEach(node -> direction[tree.arc[node]] = 0);
        tree.price(network.root, cost);
        double tolerance = TOLERANCE * Arrays.stream(cost).map(Math::abs).max().orElse(0);
        while (true) {
            int entering = choose(cost, tolerance);
            report(entering);
            if (entering == Tree.NONE) {
                return claim(Status.OPTIMAL)
                        .withDuals(multipliers(network.problem.sense().sign()));
            } else if (monitor.shouldStop()) {
                return claim(Status.CANCELLED);
            } else if (iterations == limit) {
                return claim(Status.LIMIT).withMessage("the iteration limit was reached");
            } else if (!shift(entering, cost)) {
                return claim(Status.UNBOUNDED).withRay(ray(entering));
            }
            iterations++;
        }
    }

    /** The arc with the most negative estimate in the next block that has one. */
    private int choose(double[] cost, double tolerance) {
        int[] tail = network.tail;
        int[] head = network.head;
        double[] potential = tree.potential;
        int best = Tree.NONE;
        double least = -tolerance;
        for (int seen = 0; seen < direction.length && best == Tree.NONE; ) {
            int end = Math.min(direction.length, cursor + block);
            for (int a = cursor; a < end; a++) {
                double estimate = direction[a] * (cost[a] - potential[tail[a]] + potential[head[a]]);
                if (estimate < least) {
                    least = estimate;
                    best = a;
                }
            }
            seen += end - cursor;
            cursor = end == direction.length ? 0 : end;
        }
        return best;
    }

    /**
     * Sends flow along the entering arc and back through the tree, and says whether anything blocks it. Of several arcs
     * that do, the last after the apex leaves, which is Cunningham's rule against cycling.
     */
    private boolean shift(int entering, double[] cost) {
        int from = direction[entering] > 0 ? network.tail[entering] : network.head[entering];
        int to = network.tail[entering] + network.head[entering] - from;
        int apex = tree.apex(from, to);
        double amount = network.upper[entering] - network.lower[entering];
        int cut = Tree.NONE;
        boolean cutsFrom = false;
        for (int node = from; node != apex; node = tree.parent[node]) {
            if (room(node, false) < amount) {
                amount = room(node, false);
                cut = node;
                cutsFrom = true;
            }
        }
        for (int node = to; node != apex; node = tree.parent[node]) {
            if (room(node, true) <= amount) {
                amount = room(node, true);
                cut = node;
                cutsFrom = false;
            }
        }
        if (amount == POSITIVE_INFINITY) {
            return false;
        }
        send(entering, amount, flow);
        int leaving = cut == Tree.NONE ? entering : tree.arc[cut];
        boolean rose = cut == Tree.NONE ? direction[entering] > 0 : tree.pointsUp(cut) != cutsFrom;
        flow[leaving] = rose ? network.upper[leaving] : network.lower[leaving];
        direction[entering] = 0;
        release(leaving);
        if (cut != Tree.NONE) {
            tree.rehang(cut, cutsFrom ? from : to, cutsFrom ? to : from, entering, cost);
        }
        return true;
    }

    /** How much more can go through the arc of a node, towards its parent or away from it. */
    private double room(int node, boolean upwards) {
        int a = tree.arc[node];
        return Math.max(0, tree.pointsUp(node) == upwards ? network.upper[a] - flow[a] : flow[a] - network.lower[a]);
    }

    private void send(int entering, double amount, double[] flows) {
        double along = direction[entering] * amount;
        int apex = tree.apex(network.tail[entering], network.head[entering]);
        flows[entering] += along;
        for (int node = network.head[entering]; node != apex; node = tree.parent[node]) {
            flows[tree.arc[node]] += tree.pointsUp(node) ? along : -along;
        }
        for (int node = network.tail[entering]; node != apex; node = tree.parent[node]) {
            flows[tree.arc[node]] -= tree.pointsUp(node) ? along : -along;
        }
    }

    private void release(int arc) {
        direction[arc] =
                (byte) (network.lower[arc] == network.upper[arc] ? 0 : flow[arc] == network.upper[arc] ? -1 : 1);
    }

    private Values ray(int entering) {
        double[] cycle = new double[network.arcs];
        send(entering, 1, cycle);
        return plan(cycle);
    }

    private Solution claim(Status status) {
        return Solution.of(status).withPlan(plan(flow));
    }

    private Values plan(double[] flows) {
        return Values.of(IntStream.range(0, network.routes)
                .mapToDouble(a -> flows[a] / network.arcUnit[a])
                .toArray());
    }

    private Values multipliers(int sign) {
        return Values.of(IntStream.range(0, network.root)
                .mapToDouble(node -> sign * tree.potential[node] * network.nodeUnit[node])
                .toArray());
    }

    /** The objective takes a pass over all cells, so a large table reports it only now and then. */
    private void report(int entering) {
        if (!monitor.wantsIterates() && entering != Tree.NONE && iterations % (1 + network.arcs / 100) != 0) {
            return;
        }
        double objective = 0;
        double artificial = 0;
        for (int a = 0; a < network.arcs; a++) {
            objective += network.cost[a] * flow[a];
            artificial += a >= network.artificial(0) ? Math.abs(flow[a]) : 0;
        }
        Problem problem = network.problem;
        monitor.progress(iterations, problem.offset() + problem.sense().sign() * objective, artificial, Double.NaN);
        if (monitor.wantsIterates()) {
            monitor.iterate(plan(flow));
            TransportTable.of(network, tree, flow, entering).ifPresent(monitor::worksheet);
        }
    }
}
