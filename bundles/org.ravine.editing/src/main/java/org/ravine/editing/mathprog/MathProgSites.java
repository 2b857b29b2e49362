package org.ravine.editing.mathprog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.editing.Edit;
import org.ravine.editing.Place;
import org.ravine.editing.script.Heading;
import org.ravine.editing.script.Script;
import org.ravine.editing.solve.Move;
import org.ravine.editing.solve.Solvable;
import org.ravine.model.Node;
import org.ravine.model.Variable;
import org.ravine.model.expand.LimitTrace;

/** Where limits stand in a model and its data. */
final class MathProgSites implements Solvable.Sites {
    private final Parsed parsed;
    private final Problem problem;
    private final Map<Limit, LimitTrace> traces;

    MathProgSites(Parsed parsed, Problem problem, Map<Limit, LimitTrace> traces) {
        this.parsed = parsed;
        this.problem = problem;
        this.traces = traces;
    }

    @Override
    public Place place(Limit limit) {
        LimitTrace trace = traces.get(limit);
        if (trace == null) {
            Script model = parsed.script(parsed.first);
            Heading objective = model.declared().get(limit.name(problem).replaceFirst("(?s)\\[.*", ""));
            return objective == null ? new Place(parsed.first, 0, 0) : model.place(objective.name());
        }
        Node node = trace.declaration() instanceof Variable
                ? LimitTrace.bound(trace.declaration(), limit.side())
                        .map(Node.class::cast)
                        .orElse(trace.declaration())
                : trace.declaration();
        return parsed.place(node.getSpan());
    }

    @Override
    public Place declaration(Limit limit) {
        LimitTrace trace = traces.get(limit);
        return trace == null ? place(limit) : parsed.place(trace.declaration().getSpan());
    }

    @Override
    public Optional<Place> datum(Limit limit) {
        return Optional.ofNullable(traces.get(limit))
                .flatMap(trace -> trace.numbers().stream().findFirst())
                .map(number -> parsed.place(number.span()));
    }

    @Override
    public Solvable.Recipe plan(List<Move> moves, boolean isExact, Function<List<Edit>, Optional<Problem>> trial) {
        if (!moves.stream().map(Move::limit).allMatch(traces::containsKey)) {
            return precision -> Optional.empty();
        }
        List<Knob> knobs = new KnobChoice(parsed, problem, traces, isExact, trial).choose(moves);
        Set<Move> served = knobs.stream().flatMap(knob -> knob.moves().stream()).collect(Collectors.toSet());
        List<Move> rest = moves.stream().filter(move -> !served.contains(move)).toList();
        return precision -> AddedTerms.of(parsed, traces, rest, precision)
                .map(terms -> Stream.concat(
                                knobs.stream().flatMap(knob -> knob.edits(parsed, precision).stream()), terms.stream())
                        .toList());
    }
}
