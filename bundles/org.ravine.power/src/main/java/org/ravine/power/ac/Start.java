package org.ravine.power.ac;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.power.network.Branch;
import org.ravine.power.network.Bus;
import org.ravine.power.network.Generator;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/** Points to start from, in the order of {@link Columns}. */
final class Start {
    /** The losses that are expected, as a share of the load. */
    private static final double LOSSES = 0.02;

    /** A dispatch that misses the load and those losses by a greater share is no solved case. */
    private static final double IMBALANCE = 0.05;

    /** Nor is one whose angles miss the flows of the linear model by a greater share. */
    private static final double ASTRAY = 0.5;

    /** The widest angle across a branch at the start, in degrees. */
    private static final double WIDEST = 45;

    private final Network network;
    private final Columns columns;
    private final double[] point;

    /** Takes the file's state. */
    Start(Network network, Columns columns) {
        this.network = network;
        this.columns = columns;
        point = new double[columns.size()];
        for (int i = 0; i < columns.buses(); i++) {
            Bus bus = network.buses().get(i);
            point[columns.magnitude(i)] = bus.magnitude() > 0 ? bus.magnitude() : 1;
            point[columns.angle(i)] = bus.angle();
        }
        for (int g = 0; g < columns.generators(); g++) {
            Generator generator = network.generators().get(g);
            point[columns.active(g)] = generator.output().active();
            point[columns.reactive(g)] = generator.output().reactive();
        }
    }

    double[] asGiven() {
        return point.clone();
    }

    /**
     * The file's state if it looks solved. Else a dispatch that meets the load, with the angles of a DC flow, and with
     * flat magnitudes if the file's angles are far from those.
     */
    double[] balanced(Monitor monitor) {
        boolean hasMoved = false;
        double[] surplus = new double[columns.buses()];
        for (Network.Island island : network.islands()) {
            hasMoved |= rebalance(island);
            spread(island, surplus);
        }
        Optional<double[]> linear = linearAngles(surplus, monitor);
        boolean isAstray = linear.filter(this::isFarFrom).isPresent();
        if (isAstray) {
            Arrays.fill(point, columns.magnitude(0), columns.angle(0), 1);
        }
        if (hasMoved || isAstray) {
            linear.ifPresent(this::takeAngles);
        }
        return point.clone();
    }

    /** Compares the flows that the file's angles drive with those of other angles. */
    private boolean isFarFrom(double[] angles) {
        double flows = 0;
        double errors = 0;
        for (Branch branch : network.branches()) {
            double across = angles[branch.from()] - angles[branch.to()];
            double given = point[columns.angle(branch.from())] - point[columns.angle(branch.to())];
            flows += Math.abs(across - branch.pi().shift()) / branch.pi().impedance();
            errors += Math.abs(across - given) / branch.pi().impedance();
        }
        return errors > ASTRAY * flows;
    }

    private double demand(int bus) {
        Bus at = network.buses().get(bus);
        return at.load().active() + at.shunt().active();
    }

    /** Moves each generator by the same share of its room, and says whether that was needed. */
    private boolean rebalance(Network.Island island) {
        double load = island.buses().stream().mapToDouble(this::demand).sum();
        double gap = load + LOSSES * Math.abs(load);
        for (int g : island.generators()) {
            point[columns.active(g)] = network.generators().get(g).active().clamp(point[columns.active(g)]);
            gap -= point[columns.active(g)];
        }
        if (Math.abs(gap) <= IMBALANCE * Math.abs(load)) {
            return false;
        }
        double wanted = gap;
        double room =
                island.generators().stream().mapToDouble(g -> room(g, wanted)).sum();
        for (int g : island.generators()) {
            point[columns.active(g)] += room(g, gap) * gap / Math.max(room, Math.abs(gap));
        }
        return true;
    }

    private double room(int generator, double gap) {
        Range range = network.generators().get(generator).active();
        double output = point[columns.active(generator)];
        return Math.abs(range.clamp(output + gap) - output);
    }

    /** Stores each bus's net injection, with the island's own surplus taken off all its buses alike. */
    private void spread(Network.Island island, double[] surplus) {
        island.buses().forEach(i -> surplus[i] = -demand(i));
        island.generators().forEach(g -> surplus[network.generators().get(g).bus()] += point[columns.active(g)]);
        double mean =
                island.buses().stream().mapToDouble(i -> surplus[i]).average().orElse(0);
        island.buses().forEach(i -> surplus[i] -= mean);
    }

    /** Solves Σ b (θi - θj - shift) = surplus. */
    private Optional<double[]> linearAngles(double[] surplus, Monitor monitor) {
        int size = columns.buses();
        Map<List<Integer>, Double> entries = new HashMap<>();
        for (Branch branch : network.branches()) {
            Branch.Pi pi = branch.pi();
            double b = Math.toRadians(network.base()) / Math.copySign(pi.impedance() * pi.ratio(), pi.reactance());
            entries.merge(List.of(branch.from(), branch.from()), b, Double::sum);
            entries.merge(List.of(branch.to(), branch.to()), b, Double::sum);
            entries.merge(List.of(branch.from(), branch.to()), -b, Double::sum);
            entries.merge(List.of(branch.to(), branch.from()), -b, Double::sum);
            surplus[branch.from()] += b * pi.shift();
            surplus[branch.to()] -= b * pi.shift();
        }
        boolean[] isGiven = new boolean[size];
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        for (Network.Island island : network.islands()) {
            for (int i : island.references()) {
                isGiven[i] = true;
                surplus[i] = point[columns.angle(i)];
                matrix.add(i, i, 1);
            }
        }
        entries.forEach((at, value) -> matrix.add(at.get(0), at.get(1), isGiven[at.get(0)] ? 0 : value));
        SquareSystem system = new SquareSystem(matrix.build(size, size), BasisFactor.SINGULAR, monitor);
        return system.defect() > 0 ? Optional.empty() : Optional.of(system.solve(surplus));
    }

    /** Angles that are too wide for a linear model are all drawn towards their island's reference. */
    private void takeAngles(double[] angles) {
        double widest = network.branches().stream()
                .mapToDouble(k -> Math.abs(angles[k.from()] - angles[k.to()] - k.pi().shift()))
                .reduce(WIDEST, Math::max);
        for (Network.Island island : network.islands()) {
            double level = angles[island.references().get(0)];
            island.buses().forEach(i -> point[columns.angle(i)] = level + (angles[i] - level) * WIDEST / widest);
        }
    }
}
