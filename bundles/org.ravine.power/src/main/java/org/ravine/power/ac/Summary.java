package org.ravine.power.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ravine.api.Values;
import org.ravine.power.network.Branch;
import org.ravine.power.network.Bus;
import org.ravine.power.network.Generator;
import org.ravine.power.network.Network;
import org.ravine.power.network.Range;

/**
 * The few lines that an engineer looks for first in a solved network.
 *
 * @param activities the rows, of which the last are those of {@link Circuit#showFlows}
 */
public record Summary(Roles roles, Values plan, Values activities) {
    private static final int MAX_LISTED = 10;

    public String text() {
        Network network = roles.network();
        Columns columns = roles.columns();
        List<String> lines = new ArrayList<>();
        lines.add(total(
                "Generation",
                columns.generators(),
                g -> plan.get(columns.active(g)),
                g -> plan.get(columns.reactive(g))));
        lines.add(total(
                "Load",
                columns.buses(),
                i -> network.buses().get(i).load().active(),
                i -> network.buses().get(i).load().reactive()));
        lines.add(total(
                "Branch losses",
                network.branches().size(),
                k -> flow(k, 0) + flow(k, 2),
                k -> flow(k, 1) + flow(k, 3)));
        List<Integer> byVoltage = IntStream.range(0, columns.buses())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> plan.get(columns.magnitude(i))))
                .toList();
        lines.add("Voltage: from " + voltage(byVoltage.get(0)) + " to " + voltage(byVoltage.get(columns.buses() - 1)));
        IntStream.range(0, network.branches().size())
                .filter(k -> loading(k) > 0)
                .boxed()
                .max(Comparator.comparingDouble(this::loading))
                .ifPresent(k -> lines.add(String.format(
                        Locale.ROOT,
                        "Highest loading: %.1f%% of the rating of branch %s",
                        100 * loading(k),
                        network.branches().get(k).label())));
        List<String> breaches = roles.isFlow() ? breaches() : List.of();
        if (!breaches.isEmpty()) {
            lines.add("Beyond their limits, which a power flow ignores: " + Words.list(breaches, MAX_LISTED));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String total(String title, int count, IntToDoubleFunction active, IntToDoubleFunction reactive) {
        return String.format(
                Locale.ROOT,
                "%s: %.2f MW, %.2f MVAr",
                title,
                IntStream.range(0, count).mapToDouble(active).sum(),
                IntStream.range(0, count).mapToDouble(reactive).sum());
    }

    private String voltage(int bus) {
        return String.format(
                Locale.ROOT,
                "%.4f p.u. at bus %d",
                plan.get(roles.columns().magnitude(bus)),
                roles.network().buses().get(bus).number());
    }

    private double flow(int branch, int part) {
        return activities.get(
                activities.size() - 4 * (roles.network().branches().size() - branch) + part);
    }

    private double apparent(int branch, int end) {
        return Math.hypot(flow(branch, 2 * end), flow(branch, 2 * end + 1));
    }

    private double loading(int branch) {
        return Math.max(apparent(branch, 0), apparent(branch, 1))
                / roles.network().branches().get(branch).rating();
    }

    private List<String> breaches() {
        Network network = roles.network();
        Columns columns = roles.columns();
        List<String> found = new ArrayList<>();
        for (int k = 0; k < network.branches().size(); k++) {
            Branch branch = network.branches().get(k);
            int end = apparent(k, 0) >= apparent(k, 1) ? 0 : 1;
            note(found, branch.name(end == 0 ? "Sf" : "St"), apparent(k, end), Range.atMost(branch.rating()), "MVA");
            double angle = plan.get(columns.angle(branch.from())) - plan.get(columns.angle(branch.to()));
            note(found, branch.name("angle"), angle, branch.angle(), "degrees");
        }
        for (int i = 0; i < columns.buses(); i++) {
            Bus bus = network.buses().get(i);
            note(found, bus.name("Vm"), plan.get(columns.magnitude(i)), bus.voltage(), "p.u.");
        }
        for (int g = 0; g < columns.generators(); g++) {
            Generator generator = network.generators().get(g);
            note(found, generator.name("Pg"), plan.get(columns.active(g)), generator.active(), "MW");
            note(found, generator.name("Qg"), plan.get(columns.reactive(g)), generator.reactive(), "MVAr");
        }
        return found;
    }

    private static void note(List<String> found, String name, double value, Range range, String unit) {
        if (Math.abs(range.clamp(value) - value) > 1e-6) {
            found.add(Words.breach(name, value, range.clamp(value), unit));
        }
    }
}
