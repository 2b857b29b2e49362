package org.ravine.power.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.power.network.Branch;
import org.ravine.power.network.Network;
import org.ravine.power.network.Power;
import org.ravine.power.network.Range;

/** The powers in a network, in MW and MVAr, as functions of its voltages in p.u. and its angles in degrees. */
public final class Circuit {
    private static final double RADIAN = Math.PI / 180;

    private final Network network;
    private final Columns columns;
    private final List<Sum> squares;
    private final List<Flow> fromEnds = new ArrayList<>();
    private final List<Flow> toEnds = new ArrayList<>();
    private final List<Flow> injections = new ArrayList<>();

    /** A complex power. */
    public record Flow(Sum active, Sum reactive) {}

    public Circuit(Network network, Columns columns) {
        this.network = network;
        this.columns = columns;
        squares = IntStream.range(0, columns.buses())
                .mapToObj(i -> square(variable(columns.magnitude(i))))
                .toList();
        List<List<Flow>> leaving = Stream.<List<Flow>>generate(ArrayList::new)
                .limit(columns.buses())
                .toList();
        for (Branch branch : network.branches()) {
            addEnds(branch);
            leaving.get(branch.from()).add(fromEnds.get(fromEnds.size() - 1));
            leaving.get(branch.to()).add(toEnds.get(toEnds.size() - 1));
        }
        for (int i = 0; i < columns.buses(); i++) {
            Power shunt = network.buses().get(i).shunt();
            Sum.Builder active = new Sum.Builder().add(shunt.active(), squares.get(i));
            Sum.Builder reactive = new Sum.Builder().add(shunt.reactive(), squares.get(i));
            for (Flow flow : leaving.get(i)) {
                active.add(1, flow.active());
                reactive.add(1, flow.reactive());
            }
            injections.add(new Flow(active.build(), reactive.build()));
        }
    }

    public static Sum variable(int column) {
        return new Sum.Builder().add(1, column).build();
    }

    public static Sum square(Sum value) {
        return Sum.of(Elementary.TIMES, value, value);
    }

    /**
     * With the series admittance g + jb, the charging c, the ratio τ, and C + jS = Vf Vt exp(j (θf - θt - shift)) / τ:
     *
     * <pre>
     * Pf = g Vf²/τ² - g C - b S     Qf = -(b + c/2) Vf²/τ² + b C - g S
     * Pt = g Vt²    - g C + b S     Qt = -(b + c/2) Vt²    + b C + g S
     * </pre>
     */
    private void addEnds(Branch branch) {
        Branch.Pi pi = branch.pi();
        double scale = network.base() / (pi.impedance() * pi.impedance());
        double g = scale * pi.resistance();
        double b = -scale * pi.reactance();
        double own = -b - network.base() * pi.charging() / 2;
        Sum angle = new Sum.Builder()
                .add(RADIAN, difference(branch))
                .add(-RADIAN * pi.shift())
                .build();
        Sum product = Sum.of(
                Elementary.TIMES, variable(columns.magnitude(branch.from())), variable(columns.magnitude(branch.to())));
        Sum cos = scaled(1 / pi.ratio(), Sum.of(Elementary.TIMES, product, Sum.of(Elementary.COS, angle)));
        Sum sin = scaled(1 / pi.ratio(), Sum.of(Elementary.TIMES, product, Sum.of(Elementary.SIN, angle)));
        Sum from = scaled(1 / (pi.ratio() * pi.ratio()), squares.get(branch.from()));
        Sum to = squares.get(branch.to());
        fromEnds.add(new Flow(mix(g, from, -g, cos, -b, sin), mix(own, from, b, cos, -g, sin)));
        toEnds.add(new Flow(mix(g, to, -g, cos, b, sin), mix(own, to, b, cos, g, sin)));
    }

    private static Sum scaled(double factor, Sum value) {
        return new Sum.Builder().add(factor, value).build();
    }

    private static Sum mix(double a, Sum first, double b, Sum second, double c, Sum third) {
        return new Sum.Builder().add(a, first).add(b, second).add(c, third).build();
    }

    /** The angle of a branch's first bus less that of its second. */
    Sum difference(Branch branch) {
        return new Sum.Builder()
                .add(1, columns.angle(branch.from()))
                .add(-1, columns.angle(branch.to()))
                .build();
    }

    /** What enters a branch at its first bus. */
    public Flow from(int branch) {
        return fromEnds.get(branch);
    }

    /** What enters a branch at its second bus. */
    public Flow to(int branch) {
        return toEnds.get(branch);
    }

    /** What a bus sends into its branches and its shunt, which is its generation less its load. */
    public Flow injection(int bus) {
        return injections.get(bus);
    }

    /** Adds Pf, Qf, Pt and Qt of each branch as rows with no limits, so that a result shows the flows. */
    public void showFlows(Draft draft) {
        for (int k = 0; k < fromEnds.size(); k++) {
            Branch branch = network.branches().get(k);
            draft.row(branch.name("Pf"), branch.position(), from(k).active(), Range.FREE);
            draft.row(branch.name("Qf"), branch.position(), from(k).reactive(), Range.FREE);
            draft.row(branch.name("Pt"), branch.position(), to(k).active(), Range.FREE);
            draft.row(branch.name("Qt"), branch.position(), to(k).reactive(), Range.FREE);
        }
    }
}
