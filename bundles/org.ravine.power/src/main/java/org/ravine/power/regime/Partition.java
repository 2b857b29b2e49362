package org.ravine.power.regime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.power.ac.Columns;
import org.ravine.power.ac.Roles;
import org.ravine.power.network.Generator;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/**
 * The split (62) of the variables into controls x and dependents y. A dependent must have room to move, so the widest
 * generator of an island takes up its balance, and the widest of a bus holds its voltage.
 */
final class Partition {
    /** A control with no limit moves at most this many of its ordinary sizes in a step. */
    private static final double REACH = 10;

    final Problem problem;
    final Roles roles;
    final int[] controls;
    final int[] dependents;

    private final BitSet isDependent = new BitSet();

    Partition(Problem problem, Roles roles) {
        this.problem = problem;
        this.roles = roles;
        Columns columns = roles.columns();
        for (int j = roles.isFlow() ? 0 : columns.magnitude(0); j < columns.size(); j++) {
            isDependent.set(j, range(j).width() > 0 || (!roles.isFlow() && j < columns.angle(0)));
        }
        if (!roles.isFlow()) {
            chooseRegulators();
            roles.network().islands().forEach(this::chooseSlacks);
        }
        dependents = isDependent.stream().toArray();
        controls = IntStream.range(0, columns.size())
                .filter(j -> !isDependent.get(j) && range(j).width() > 0)
                .toArray();
        if (dependents.length != roles.equations()
                || IntStream.range(0, roles.equations())
                        .anyMatch(i -> rowRange(i).width() != 0)) {
            throw new InputException("its power flow does not have one equation for each unknown; an island needs"
                    + " a generator for each of its reference buses");
        }
    }

    private void chooseRegulators() {
        Columns columns = roles.columns();
        Map<Integer, Integer> widest = new HashMap<>();
        for (int g = 0; g < columns.generators(); g++) {
            Generator generator = roles.network().generators().get(g);
            int column = columns.reactive(g);
            if (generator.hasPowerFactor()) {
                isDependent.set(column);
            } else if (range(column).width() > 0) {
                widest.merge(generator.bus(), column, (a, b) -> range(b).width() > range(a).width() ? b : a);
            }
        }
        widest.forEach((bus, column) -> {
            isDependent.set(column);
            isDependent.clear(columns.magnitude(bus));
        });
    }

    /** Each given angle needs a free output at a bus of its own. With several, those at the references serve best. */
    private void chooseSlacks(Network.Island island) {
        Columns columns = roles.columns();
        List<Integer> given = island.buses().stream()
                .filter(i -> !isDependent.get(columns.angle(i)))
                .toList();
        List<Generator> generators = roles.network().generators();
        List<Integer> candidates = new ArrayList<>(island.generators());
        candidates.sort(Comparator.<Integer, Boolean>comparing(g ->
                        given.size() > 1 && !given.contains(generators.get(g).bus()))
                .thenComparingDouble(g -> -range(columns.active(g)).width()));
        BitSet taken = new BitSet();
        for (int g : candidates) {
            int bus = generators.get(g).bus();
            if (taken.cardinality() < given.size() && !taken.get(bus)) {
                taken.set(bus);
                isDependent.set(columns.active(g));
            }
        }
    }

    /** The limits of a column, whether they are posed as bounds or as a row. */
    Range range(int column) {
        Integer row = roles.limitRows().get(column);
        Range rowed = row == null ? Range.FREE : rowRange(row);
        return new Range(
                Math.max(rowed.lower(), problem.columnLower().get(column)),
                Math.min(rowed.upper(), problem.columnUpper().get(column)));
    }

    Range rowRange(int row) {
        return new Range(problem.rowLower().get(row), problem.rowUpper().get(row));
    }

    Unit unit(int column) {
        Columns columns = roles.columns();
        if (column < columns.magnitude(0)) {
            return new Unit(
                    column < columns.reactive(0) ? "MW" : "MVAr",
                    roles.network().base());
        }
        return column < columns.angle(0) ? new Unit("p.u.", 0.1) : new Unit("degrees", 30);
    }

    /** How far a control can move. */
    double span(int column) {
        double width = range(column).width();
        return Double.isFinite(width) ? width : REACH * unit(column).size();
    }

    /** The name of a unit, and the ordinary size of what it measures. */
    record Unit(String name, double size) {}
}
