package org.ravine.power.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.power.network.Branch;
import org.ravine.power.network.Cost;
import org.ravine.power.network.Generator;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/** The problems in which generators are free within their limits, and all the network's limits must hold. */
public final class Dispatch {
    private final Network network;
    private final Columns columns;
    private final Draft draft;
    private final Circuit circuit;
    private final int equations;
    private final Map<Integer, Integer> limitRows = new HashMap<>();
    private final List<Roles.Rating> ratings = new ArrayList<>();

    private Dispatch(Network network, boolean hasLimitRows, Monitor monitor) {
        this.network = network;
        columns = new Columns(network.generators().size(), network.buses().size());
        draft = new Draft(monitor);
        Range[] limits = limits();
        double[] start = new Start(network, columns).balanced(monitor);
        Arrays.setAll(start, j -> limits[j].clamp(start[j]));
        int rowed = hasLimitRows ? columns.angle(0) : 0;
        circuit = Balances.pose(draft, network, columns, j -> j < rowed ? Range.FREE : limits[j], start);
        addPowerFactors();
        equations = draft.rows();
        for (int j = 0; j < rowed; j++) {
            String name = Balances.name(network, j, List.of("active", "reactive", "voltage"));
            limitRows.put(j, draft.row(name, Balances.position(network, j), Circuit.variable(j), limits[j]));
        }
        for (int g = 0; g < columns.generators(); g++) {
            Generator generator = network.generators().get(g);
            for (Generator.Side side : generator.capability()) {
                draft.row(generator.name(side.name()), generator.position(), tilted(g, side.slope()), side.range());
            }
        }
        addBranchLimits();
    }

    /** Optimal power flow. */
    public static Problem cheapest(Network network, List<Cost> costs, Monitor monitor) {
        Dispatch dispatch = new Dispatch(network, false, monitor);
        costs.forEach(dispatch::addCost);
        return dispatch.build(true);
    }

    /** Any regime within the limits. They are all rows, since a result can show a row beyond its limit. */
    public static Problem admissible(Network network, Monitor monitor) {
        return new Dispatch(network, true, monitor).build(false);
    }

    private Range[] limits() {
        Range[] limits = new Range[columns.size()];
        for (int g = 0; g < columns.generators(); g++) {
            limits[columns.active(g)] = network.generators().get(g).active();
            limits[columns.reactive(g)] = network.generators().get(g).reactive();
        }
        for (int i = 0; i < columns.buses(); i++) {
            limits[columns.magnitude(i)] = network.buses().get(i).voltage();
            limits[columns.angle(i)] = Range.FREE;
        }
        network.islands().stream()
                .flatMap(island -> island.references().stream())
                .forEach(i -> limits[columns.angle(i)] =
                        Range.exactly(network.buses().get(i).angle()));
        return limits;
    }

    /** Q - slope P. */
    private Sum tilted(int generator, double slope) {
        return new Sum.Builder()
                .add(-slope, columns.active(generator))
                .add(1, columns.reactive(generator))
                .build();
    }

    private void addPowerFactors() {
        for (int g = 0; g < columns.generators(); g++) {
            Generator load = network.generators().get(g);
            if (load.hasPowerFactor()) {
                Range reactive = load.reactive();
                double slope =
                        (reactive.lower() + reactive.upper()) / load.active().lower();
                if ((reactive.lower() != 0 && reactive.upper() != 0) || !Double.isFinite(slope) || slope == 0) {
                    throw new InputException(
                            load.position(),
                            "with Pmin < 0 = Pmax this is a dispatchable load; to give its power factor, one of Qmin"
                                    + " and Qmax must be 0, and the other and Pmin finite");
                }
                draft.row(load.name("power_factor"), load.position(), tilted(g, slope), Range.exactly(0));
            }
        }
    }

    private void addBranchLimits() {
        for (int k = 0; k < network.branches().size(); k++) {
            Branch branch = network.branches().get(k);
            if (Double.isFinite(branch.rating())) {
                addRating(branch, "overload_from", "Sf", circuit.from(k));
                addRating(branch, "overload_to", "St", circuit.to(k));
            }
            if (!branch.angle().isFree()) {
                draft.row(branch.name("angle"), branch.position(), circuit.difference(branch), branch.angle());
            }
        }
    }

    /** Unlike S - R, the row (S² - R²) / 2R is smooth at S = 0. At the limit it has the same slope, and so price. */
    private void addRating(Branch branch, String name, String flowName, Circuit.Flow flow) {
        double rating = branch.rating();
        Sum overload = new Sum.Builder()
                .add(0.5 / rating, Circuit.square(flow.active()))
                .add(0.5 / rating, Circuit.square(flow.reactive()))
                .add(-rating / 2)
                .build();
        int row = draft.row(branch.name(name), branch.position(), overload, Range.atMost(0));
        ratings.add(new Roles.Rating(row, branch.name(flowName), rating));
    }

    private void addCost(Cost cost) {
        Generator generator = network.generators().get(cost.generator());
        int column = cost.isReactive() ? columns.reactive(cost.generator()) : columns.active(cost.generator());
        if (cost.pieces().size() == 1) {
            draft.charge(1, polynomial(cost.pieces().get(0), column));
            return;
        }
        String kind = cost.isReactive() ? "Q" : "P";
        double start = cost.pieces().stream()
                .mapToDouble(line -> draft.atStart(polynomial(line, column)))
                .max()
                .orElseThrow();
        int height = draft.column(generator.name("cost_" + kind), cost.position(), Range.FREE, start);
        draft.charge(1, Circuit.variable(height));
        for (int k = 0; k < cost.pieces().size(); k++) {
            Values line = cost.pieces().get(k);
            draft.row(
                    generator.name("piece" + (k + 1) + "_" + kind),
                    cost.position(),
                    new Sum.Builder().add(-line.get(1), column).add(1, height).build(),
                    Range.atLeast(line.get(0)));
        }
    }

    private static Sum polynomial(Values coefficients, int column) {
        Sum.Builder total = new Sum.Builder();
        Sum output = Circuit.variable(column);
        Sum power = Sum.of(1);
        for (int k = 0; k < coefficients.size(); k++) {
            total.add(coefficients.get(k), power);
            power = k == 0 ? output : Sum.of(Elementary.TIMES, power, output);
        }
        return total.build();
    }

    private Problem build(boolean hasCosts) {
        circuit.showFlows(draft);
        return draft.build(
                hasCosts ? "cost" : "objective",
                tape -> new Roles(
                        tape,
                        network,
                        columns,
                        equations,
                        false,
                        Map.copyOf(limitRows),
                        List.copyOf(ratings),
                        hasCosts));
    }
}
