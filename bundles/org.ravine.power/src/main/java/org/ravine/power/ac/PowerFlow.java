package org.ravine.power.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.model.algebra.Sum;
import org.ravine.power.network.Bus;
import org.ravine.power.network.Generator;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/** The power flow, with the roles that MATPOWER's runpf gives the buses: as many equations as unknowns, no limits. */
public final class PowerFlow {
    private final Network network;
    private final Columns columns;
    private final Monitor monitor;
    private final double[] start;
    private final boolean[] isGiven;

    /** The generators of each bus that holds its voltage. */
    private final NavigableMap<Integer, List<Integer>> regulators = new TreeMap<>();

    private PowerFlow(Network network, Monitor monitor) {
        this.network = network;
        this.monitor = monitor;
        columns = new Columns(network.generators().size(), network.buses().size());
        start = new Start(network, columns).asGiven();
        isGiven = new boolean[columns.size()];
    }

    public static Problem of(Network network, Monitor monitor) {
        return new PowerFlow(network, monitor).pose();
    }

    private Problem pose() {
        for (int g = 0; g < columns.generators(); g++) {
            int bus = network.generators().get(g).bus();
            isGiven[columns.active(g)] = true;
            if (network.buses().get(bus).kind() == Bus.Kind.PQ) {
                isGiven[columns.reactive(g)] = true;
            } else {
                regulators.computeIfAbsent(bus, i -> new ArrayList<>()).add(g);
            }
        }
        regulators.forEach(this::holdVoltage);
        network.islands().forEach(this::chooseSlacks);
        Draft draft = new Draft(monitor);
        Circuit circuit =
                Balances.pose(draft, network, columns, j -> isGiven[j] ? Range.exactly(start[j]) : Range.FREE, start);
        regulators.values().forEach(own -> share(draft, own));
        int equations = draft.rows();
        circuit.showFlows(draft);
        return draft.build(
                "objective", tape -> new Roles(tape, network, columns, equations, true, Map.of(), List.of(), false));
    }

    private void holdVoltage(int bus, List<Integer> own) {
        Generator last = network.generators().get(own.get(own.size() - 1));
        if (last.setpoint() <= 0) {
            throw new InputException(last.position(), "column 6 (Vg) must be positive for a power flow");
        } else if (own.stream().anyMatch(g -> network.generators().get(g).setpoint() != last.setpoint())) {
            monitor.warn(last.position() + ": the generators of bus "
                    + network.buses().get(bus).number() + " differ in Vg, and this last one's is held");
        }
        start[columns.magnitude(bus)] = last.setpoint();
        isGiven[columns.magnitude(bus)] = true;
    }

    /** The first generator of each reference bus takes up the balance. */
    private void chooseSlacks(Network.Island island) {
        List<Integer> slacks =
                island.references().stream().filter(regulators::containsKey).toList();
        if (slacks.isEmpty()) {
            Bus reference = network.buses().get(island.references().get(0));
            int first = island.buses().stream()
                    .filter(regulators::containsKey)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            reference.position(),
                            "a power flow needs a generator in service at a bus of type 2 or 3, and the island of bus "
                                    + reference.number() + " has none"));
            monitor.warn(reference.position() + ": the reference bus " + reference.number()
                    + " has no generator in service, so bus "
                    + network.buses().get(first).number() + " takes its place");
            slacks = List.of(first);
        }
        for (int bus : slacks) {
            isGiven[columns.angle(bus)] = true;
            isGiven[columns.active(regulators.getOrDefault(bus, List.of()).get(0))] = false;
        }
    }

    /** The generators of a bus stand at the same share of their reactive ranges, or with an endless one, alike. */
    private void share(Draft draft, List<Integer> own) {
        int lead = own.stream()
                .max(Comparator.comparingDouble(g -> reactive(g).width()))
                .orElseThrow();
        double widest = reactive(lead).width();
        for (int g : own) {
            if (g != lead) {
                boolean isEndless = Double.isInfinite(widest);
                double ratio =
                        isEndless || widest <= 0 ? 1 : Math.max(0, reactive(g).width()) / widest;
                double level = isEndless
                        ? 0
                        : reactive(g).lower() - ratio * reactive(lead).lower();
                Generator generator = network.generators().get(g);
                Sum tie = new Sum.Builder()
                        .add(1, columns.reactive(g))
                        .add(-ratio, columns.reactive(lead))
                        .build();
                draft.row(generator.name("share"), generator.position(), tie, Range.exactly(level));
            }
        }
    }

    private Range reactive(int generator) {
        return network.generators().get(generator).reactive();
    }
}
