package org.ravine.solver.nonlinear.textbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.solver.nonlinear.common.SharedOptions;
import org.ravine.solver.nonlinear.textbook.core.Parameters;
import org.ravine.solver.nonlinear.textbook.core.Region;
import org.ravine.solver.nonlinear.textbook.core.Run;
import org.ravine.solver.nonlinear.textbook.descent.Descents;

/** The methods of the textbook's chapters 4, 5 and 7. */
public final class TextbookMethods {
    /** Their steps are cheap and many. */
    private static final int ITERATIONS = 100_000;

    private final List<Entry> entries;
    private final List<Option<?>> declared;

    /** The supplier is asked anew for each solve, since the simplex solver may come and go. */
    public TextbookMethods(Supplier<Optional<SimplexService>> simplex) {
        entries = Stream.of(OneVariable.entries(), Unconstrained.entries(), new Constrained(simplex).entries())
                .flatMap(List::stream)
                .toList();
        declared = Stream.concat(Stream.of(Parameters.EPS), entries.stream().flatMap(entry -> entry.options().stream()))
                .distinct()
                .toList();
    }

    public List<SolverMethod> methods() {
        return entries.stream().map(Entry::method).toList();
    }

    /** The options of all the methods. */
    public List<Option<?>> options() {
        return declared;
    }

    /** The options that a method reads under some settings. */
    public List<Option<?>> optionsOf(String method, Options options) {
        List<Option<?>> read = new ArrayList<>(List.of(Parameters.EPS, SharedOptions.ITERATIONS));
        read.addAll(entry(method).options());
        if (read.contains(Descents.INNER)) {
            read.addAll(Descents.inner(options).options());
        }
        if (options.get(Parameters.BARRIER).equals("log")) {
            read.remove(Parameters.POWER);
        }
        return read;
    }

    /** See {@link SolverService#prepare}. */
    public SolverService.Prepared prepare(String method, Problem problem, Options options) {
        Region region = new Region(problem);
        Needs needs = new Needs(region);
        Consumer<Run> body = entry(method).preparation().prepare(needs, options);
        needs.attainedRatio();
        double eps = options.get(Parameters.EPS);
        int limit = SharedOptions.iterations(options, ITERATIONS);
        return monitor -> new Run(region, monitor, eps, limit).conclude(body);
    }

    private Entry entry(String method) {
        return entries.stream()
                .filter(entry -> entry.method().id().equals(method))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no such method"));
    }
}
