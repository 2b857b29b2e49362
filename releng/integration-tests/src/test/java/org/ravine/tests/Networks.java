package org.ravine.tests;

import static org.ravine.tests.Models.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.simplex.SimplexSolver;

/** Random fixed-charge flow models: many continuous columns, and few enough switches to try every setting. */
final class Networks {
    private static final int SWITCHES = 5;

    private Networks() {}

    /** Goods go from node 0 to the demands of the others. The first arcs are open only if their switch is paid for. */
    static Problem draw(Random random) {
        int nodes = 3 + random.nextInt(3);
        int arcs = SWITCHES + nodes;
        int width = SWITCHES + arcs;
        double[][] rows = new double[nodes - 1 + SWITCHES][width + 2];
        double[] cost = new double[width];
        double[] upper = Values.filled(width, 1).toArray();
        for (int arc = 0; arc < arcs; arc++) {
            int to = 1 + arc % (nodes - 1);
            int from = arc < nodes - 1 ? 0 : (to + 1 + random.nextInt(nodes - 1)) % nodes;
            rows[to - 1][SWITCHES + arc + 1] = 1;
            if (from > 0) {
                rows[from - 1][SWITCHES + arc + 1] = -1;
            }
            cost[SWITCHES + arc] = random.nextInt(6);
            upper[SWITCHES + arc] = arc < SWITCHES || random.nextBoolean() ? INF : 3 + random.nextInt(20);
        }
        for (int node = 1; node < nodes; node++) {
            rows[node - 1][0] = random.nextInt(100) / 10.0;
            rows[node - 1][width + 1] = random.nextBoolean() ? rows[node - 1][0] : INF;
        }
        for (int arc = 0; arc < SWITCHES; arc++) {
            double[] row = rows[nodes - 1 + arc];
            row[0] = -INF;
            row[SWITCHES + arc + 1] = 1;
            row[arc + 1] = random.nextInt(4) == 0 ? -Math.pow(10, 2 + random.nextInt(7)) : -5 - random.nextInt(30);
            cost[arc] = 5 + random.nextInt(60);
        }
        BitSet switches = new BitSet();
        switches.set(0, SWITCHES);
        return Models.minimize(cost, rows)
                .columnBounds(Values.filled(width, 0), Values.of(upper))
                .integers(switches)
                .build();
    }

    /** The best flow for each setting of the switches that has one. The switches' rows are turned into bounds. */
    static Enumerable enumerate(Problem problem) {
        int flowRows = problem.rows() - SWITCHES;
        double[] limits = problem.rowUpper().toArray();
        Arrays.fill(limits, flowRows, limits.length, INF);
        Problem flows = problem.relaxed().toBuilder()
                .rowBounds(problem.rowLower(), Values.of(limits))
                .build();
        SimplexSession session = new SimplexSolver().open(flows, Options.defaults(), Monitor.NONE);
        List<double[]> plans = new ArrayList<>();
        for (int setting = 0; setting < 1 << SWITCHES; setting++) {
            for (int arc = 0; arc < SWITCHES; arc++) {
                int open = setting >> arc & 1;
                session.setColumnBounds(arc, open, open);
                session.setColumnBounds(
                        SWITCHES + arc, 0, open * -problem.matrix().value(arc));
            }
            Solution best = session.solve();
            if (best.status() == Status.OPTIMAL) {
                plans.add(best.plan().orElseThrow().toArray());
            }
        }
        return new Enumerable(problem, plans);
    }
}
