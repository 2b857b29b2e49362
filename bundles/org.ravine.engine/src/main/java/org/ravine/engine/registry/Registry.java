package org.ravine.engine.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ravine.api.Catalog;
import org.ravine.api.ModelFormat;
import org.ravine.api.Option;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SolverService;

/** Everything that is installed. */
public final class Registry {
    private final Whiteboard<SolverService> solvers =
            new Whiteboard<>("solver", SolverService::id, Declaration::of, Registry::solverFault);
    private final Whiteboard<PenaltyFunction> penalties = new Whiteboard<>(
            "penalty function",
            PenaltyFunction::id,
            penalty -> Declaration.NONE,
            (penalty, declared) -> PenaltyAxioms.fault(penalty));
    private final Whiteboard<ModelFormat> formats =
            new Whiteboard<>("format", ModelFormat::id, Declaration::of, Registry::formatFault);

    public Whiteboard<SolverService> solvers() {
        return solvers;
    }

    public Whiteboard<PenaltyFunction> penalties() {
        return penalties;
    }

    public Whiteboard<ModelFormat> formats() {
        return formats;
    }

    /** A snapshot, which lists the given options of the engine beside those of the formats. */
    public Catalog catalog(List<Option<?>> engineOptions) {
        List<Catalog.Solver> installed = new ArrayList<>();
        for (Installed<SolverService> solver : solvers.serving().values()) {
            installed.add(new Catalog.Solver(
                    solver.id(),
                    solver.bundle(),
                    solver.declared().methods(),
                    solver.declared().options()));
        }
        List<Option<?>> options = new ArrayList<>(engineOptions);
        List<String> extensions = new ArrayList<>();
        for (Installed<ModelFormat> format : formats.serving().values()) {
            options.addAll(format.declared().options());
            extensions.addAll(format.declared().extensions());
        }
        List<String> refusals = solvers.refusals();
        refusals.addAll(penalties.refusals());
        refusals.addAll(formats.refusals());
        return new Snapshot(
                List.copyOf(installed),
                List.copyOf(penalties.serving().keySet()),
                List.copyOf(extensions),
                List.copyOf(options),
                List.copyOf(refusals));
    }

    private static Optional<String> solverFault(SolverService solver, Declaration declared) {
        return declared.methods().isEmpty() ? Optional.of("it has no method") : Optional.empty();
    }

    private static Optional<String> formatFault(ModelFormat format, Declaration declared) {
        if (declared.extensions().isEmpty()) {
            return Optional.of("it has no file extension");
        }
        return declared.options().stream()
                .filter(option -> !option.key().startsWith(format.id() + "."))
                .findFirst()
                .map(option -> "its option '" + option.key() + "' does not start with its id and a dot");
    }

    private record Snapshot(
            List<Solver> solvers,
            List<String> penalties,
            List<String> extensions,
            List<Option<?>> options,
            List<String> refusals)
            implements Catalog {}
}
