package org.ravine.power.network;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.power.matlab.Value;

/** Gives the tables of buses, generators and branches the meaning that MATPOWER does. */
final class NetworkReader {
    static final int LEAST_GENERATOR = 10;
    static final int LEAST_BRANCH = 11;

    private static final List<String> BUS = columns("bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin");
    private static final List<String> GENERATOR =
            columns("bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin Pc1 Pc2 Qc1min Qc1max Qc2min Qc2max");
    private static final List<String> BRANCH =
            columns("fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax");

    private static final List<Bus.Kind> TYPES =
            List.of(Bus.Kind.PQ, Bus.Kind.PV, Bus.Kind.REFERENCE, Bus.Kind.ISOLATED);

    /** The least size of a number that the equations divide by. */
    private static final double TINY = 1e-12;

    private static final double TURN = 360;

    private final Case source;
    private final Monitor monitor;
    private final List<Bus> buses = new ArrayList<>();
    private final Map<Long, Integer> indexOf = new HashMap<>();

    NetworkReader(Case source, Monitor monitor) {
        this.source = source;
        this.monitor = monitor;
    }

    private static List<String> columns(String names) {
        return List.of(names.split(" ", -1));
    }

    Network read() {
        source.rows("bus", BUS.size(), BUS).forEach(this::addBus);
        Value.Matrix base = source.table("baseMVA", 1);
        if (!base.isNumber() || !(base.number() >= TINY && base.number() <= 1 / TINY)) {
            throw new InputException(base.position(), "baseMVA must be one positive number");
        }
        boolean isVersionOne = source.isVersionOne(monitor);
        List<Generator> generators = generators(!isVersionOne);
        List<Branch> branches = branches(!isVersionOne);
        if (generators.isEmpty()) {
            throw new InputException(source.table("gen", 1).position(), "no generator is in service");
        }
        return new Islands(buses, generators, branches, monitor).network(base.number());
    }

    private void addBus(Entries row) {
        Bus bus = new Bus(
                row.position(),
                row.bus("bus_i"),
                TYPES.get((int) row.whole("type", 1, 4) - 1),
                new Power(row.number("Pd"), row.number("Qd")),
                new Power(row.number("Gs"), -row.number("Bs")),
                row.number("Vm"),
                row.number("Va"),
                row.range("Vmin", "Vmax"));
        Integer earlier = indexOf.put(bus.number(), buses.size());
        if (earlier != null) {
            throw row.fault("bus " + bus.number() + " is already on line "
                    + buses.get(earlier).position().line());
        }
        buses.add(bus);
    }

    private int bus(Entries row, String column) {
        Integer index = indexOf.get(row.bus(column));
        if (index == null) {
            throw row.fault("there is no bus " + row.bus(column));
        }
        return index;
    }

    private boolean isLive(int bus) {
        return buses.get(bus).kind() != Bus.Kind.ISOLATED;
    }

    /** Those out of service are counted too, so that switching one off renames no other. */
    private List<Generator> generators(boolean hasCurves) {
        List<Generator> generators = new ArrayList<>();
        int[] counts = new int[buses.size()];
        List<Entries> rows = source.rows("gen", LEAST_GENERATOR, GENERATOR);
        for (int k = 0; k < rows.size(); k++) {
            Entries row = rows.get(k);
            int bus = bus(row, "bus");
            counts[bus]++;
            if (row.number("status") > 0 && isLive(bus)) {
                Range active = row.range("Pmin", "Pmax");
                Range reactive = row.range("Qmin", "Qmax");
                generators.add(new Generator(
                        row.position(),
                        k,
                        buses.get(bus).number() + suffix(counts[bus]),
                        bus,
                        new Power(row.number("Pg"), row.number("Qg")),
                        row.number("Vg"),
                        active,
                        reactive,
                        hasCurves ? capability(row, active, reactive) : List.of()));
            }
        }
        return generators;
    }

    private static String suffix(int count) {
        return count > 1 ? "," + count : "";
    }

    /** Each side is a line through two points, and counts if it cuts a corner off the box of the plain limits. */
    private static List<Generator.Side> capability(Entries row, Range active, Range reactive) {
        double first = row.number("Pc1");
        double second = row.number("Pc2");
        if (first == 0 && second == 0) {
            return List.of();
        } else if (second - first < TINY) {
            throw row.wrong("Pc2", "above Pc1");
        }
        List<Generator.Side> sides = new ArrayList<>();
        for (String end : List.of("min", "max")) {
            double slope = (row.number("Qc2" + end) - row.number("Qc1" + end)) / (second - first);
            double level = row.number("Qc1" + end) - slope * first;
            double left = slope == 0 ? level : level + slope * active.lower();
            double right = slope == 0 ? level : level + slope * active.upper();
            if (end.equals("min") && Math.max(left, right) > reactive.lower()) {
                sides.add(new Generator.Side("capability_min", slope, Range.atLeast(level)));
            } else if (end.equals("max") && Math.min(left, right) < reactive.upper()) {
                sides.add(new Generator.Side("capability_max", slope, Range.atMost(level)));
            }
        }
        return List.copyOf(sides);
    }

    private List<Branch> branches(boolean hasAngles) {
        List<Branch> branches = new ArrayList<>();
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (Entries row : source.rows("branch", LEAST_BRANCH, BRANCH)) {
            int from = bus(row, "fbus");
            int to = bus(row, "tbus");
            int circuit = counts.merge(List.of(Math.min(from, to), Math.max(from, to)), 1, Integer::sum);
            if (row.whole("status", 0, 1) == 1 && isLive(from) && isLive(to)) {
                if (from == to) {
                    throw row.fault("this branch joins bus " + buses.get(from).number() + " to itself");
                }
                String label = buses.get(from).number() + "," + buses.get(to).number() + suffix(circuit);
                Range angle = hasAngles ? angle(row.range("angmin", "angmax")) : Range.FREE;
                branches.add(new Branch(row.position(), label, from, to, circuit, pi(row), rating(row), angle));
            }
        }
        return branches;
    }

    private static Branch.Pi pi(Entries row) {
        double ratio = row.number("ratio") == 0 ? 1 : row.number("ratio");
        if (ratio < TINY) {
            throw row.wrong("ratio", "positive, or 0 for a line");
        }
        Branch.Pi pi = new Branch.Pi(row.number("r"), row.number("x"), row.number("b"), ratio, row.number("angle"));
        if (pi.impedance() < TINY) {
            throw row.fault("this branch has no impedance; merge its buses, or give it a small reactance");
        }
        return pi;
    }

    private static double rating(Entries row) {
        double rating = row.upper("rateA");
        if (rating != 0 && rating < TINY) {
            throw row.wrong("rateA", "positive, or 0 for no limit");
        }
        return rating == 0 ? POSITIVE_INFINITY : rating;
    }

    /** Two zeros stand for no limits, and a whole turn for none on its side. A lone zero is a limit. */
    private static Range angle(Range given) {
        return given.lower() == 0 && given.upper() == 0
                ? Range.FREE
                : new Range(
                        given.lower() <= -TURN ? NEGATIVE_INFINITY : given.lower(),
                        given.upper() >= TURN ? POSITIVE_INFINITY : given.upper());
    }
}
