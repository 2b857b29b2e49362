package org.ravine.power.ac;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ravine.api.SourcePosition;
import org.ravine.model.algebra.Sum;
import org.ravine.power.network.Bus;
import org.ravine.power.network.Generator;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/** What every problem with generators starts from: their outputs, the voltages, and Kirchhoff's law at each bus. */
final class Balances {
    private Balances() {}

    /** Adds the columns, and then the rows. A row's right-hand side is the load, so its dual is the price there. */
    static Circuit pose(Draft draft, Network network, Columns columns, IntFunction<Range> bounds, double[] start) {
        for (int j = 0; j < columns.size(); j++) {
            draft.column(
                    name(network, j, List.of("Pg", "Qg", "Vm", "Va")), position(network, j), bounds.apply(j), start[j]);
        }
        Circuit circuit = new Circuit(network, columns);
        List<Sum.Builder> supply =
                Stream.generate(Sum.Builder::new).limit(2L * columns.buses()).toList();
        for (int g = 0; g < columns.generators(); g++) {
            int bus = network.generators().get(g).bus();
            supply.get(bus).add(1, columns.active(g));
            supply.get(columns.buses() + bus).add(1, columns.reactive(g));
        }
        for (int row = 0; row < supply.size(); row++) {
            boolean isActive = row < columns.buses();
            Bus bus = network.buses().get(row % columns.buses());
            Circuit.Flow sent = circuit.injection(row % columns.buses());
            draft.row(
                    bus.name(isActive ? "balance_P" : "balance_Q"),
                    bus.position(),
                    supply.get(row)
                            .add(-1, isActive ? sent.active() : sent.reactive())
                            .build(),
                    Range.exactly(isActive ? bus.load().active() : bus.load().reactive()));
        }
        return circuit;
    }

    /** The name of a column, given a word for each of the four kinds. */
    static String name(Network network, int column, List<String> words) {
        List<Generator> generators = network.generators();
        int ofBuses = column - 2 * generators.size();
        int buses = network.buses().size();
        return ofBuses < 0
                ? generators.get(column % generators.size()).name(words.get(column / generators.size()))
                : network.buses().get(ofBuses % buses).name(words.get(2 + ofBuses / buses));
    }

    static SourcePosition position(Network network, int column) {
        List<Generator> generators = network.generators();
        int ofBuses = column - 2 * generators.size();
        return ofBuses < 0
                ? generators.get(column % generators.size()).position()
                : network.buses().get(ofBuses % network.buses().size()).position();
    }
}
