package org.ravine.solver.nonlinear.textbook;

import java.util.List;
import java.util.function.Consumer;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Parameters;
import org.ravine.solver.nonlinear.textbook.core.Run;
import org.ravine.solver.nonlinear.textbook.descent.Descents;
import org.ravine.solver.nonlinear.textbook.descent.Newton;
import org.ravine.solver.nonlinear.textbook.feasible.FeasibleSet;
import org.ravine.solver.nonlinear.textbook.interval.BrokenLine;
import org.ravine.solver.nonlinear.textbook.interval.Grids;
import org.ravine.solver.nonlinear.textbook.interval.Roots;
import org.ravine.solver.nonlinear.textbook.interval.Sections;
import org.ravine.solver.nonlinear.textbook.interval.Segment;

/** The entries of the methods for one variable. */
final class OneVariable {

    private OneVariable() {}

    private interface Search {
        void minimize(Segment f, Course course, Options options);
    }

    static List<Entry> entries() {
        List<Option<?>> none = List.of();
        List<Option<?>> constant = List.of(Parameters.LIPSCHITZ);
        return List.of(
                entry(
                        "uniform-search",
                        "the best point of a grid",
                        none,
                        (f, course, given) -> Grids.uniform(f, course, given.get(Parameters.EPS))),
                entry(
                        "digitwise-search",
                        "walks to and fro with ever shorter steps",
                        none,
                        (f, course, given) -> Sections.digitwise(f, course)),
                Entry.of(
                        "dichotomy",
                        "one variable: compares two points about the middle",
                        List.of(Parameters.DELTA),
                        OneVariable::dichotomy),
                entry(
                        "golden-section",
                        "cuts the interval in the golden ratio",
                        none,
                        (f, course, given) -> Sections.golden(f, course)),
                entry(
                        "parabolic",
                        "tries the vertex of a parabola through three points",
                        none,
                        (f, course, given) -> Sections.parabolic(f, course)),
                entry(
                        "midpoint",
                        "bisects by the sign of the derivative",
                        none,
                        (f, course, given) -> Roots.midpoint(f, course)),
                entry("chord", "false position on the derivative", none, (f, course, given) -> Roots.chord(f, course)),
                Entry.of("newton-1d", "one variable: Newton's steps on the derivative", none, OneVariable::newton),
                entry(
                        "lipschitz-grid",
                        "a grid that is fine enough for the global optimum",
                        constant,
                        (f, course, given) ->
                                Grids.lipschitz(f, course, given.get(Parameters.EPS), given.get(Parameters.LIPSCHITZ))),
                entry(
                        "broken-line",
                        "Piyavskii's search for the global optimum",
                        constant,
                        (f, course, given) -> BrokenLine.minimize(
                                f, course, given.get(Parameters.EPS), given.get(Parameters.LIPSCHITZ))));
    }

    private static Entry entry(String id, String rule, List<Option<?>> options, Search search) {
        return Entry.of(id, "one variable: " + rule, options, (needs, given) -> onInterval(needs, given, search));
    }

    private static Consumer<Run> onInterval(Needs needs, Options options, Search search) {
        needs.interval();
        Segment.requireDefined(needs.region());
        return run -> search.minimize(begin(run), run, options);
    }

    private static Segment begin(Run run) {
        // This ends the run if the rows leave no interval.
        new FeasibleSet(run.program()).start(run);
        Segment f = new Segment(run.program());
        run.begin(new double[] {f.middle()});
        return f;
    }

    private static Consumer<Run> dichotomy(Needs needs, Options options) {
        double eps = options.get(Parameters.EPS);
        double delta = options.get(Parameters.DELTA);
        if (eps > 0 && delta >= 2 * eps) {
            throw new InputException("it needs delta below 2 eps, or the interval never gets short enough");
        }
        return onInterval(needs, options, (f, course, given) -> Sections.dichotomy(f, course, delta > 0 ? delta : eps));
    }

    private static Consumer<Run> newton(Needs needs, Options options) {
        needs.oneVariable();
        needs.curvature();
        if (needs.region().problem().start().isPresent() || !needs.hasInterval()) {
            return Unconstrained.prepare(Descents.NEWTON, needs, options);
        }
        return run -> Newton.full(run.program(), new double[] {Sections.goldenStart(begin(run), run)}, run);
    }
}
