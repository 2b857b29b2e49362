package org.ravine.model.document;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.SourcePosition;
import org.ravine.model.Model;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Finding;
import org.ravine.model.expand.Expansion;
import org.ravine.model.expand.LimitTrace;

/** A model that is analysed and expanded when that is first needed. Thread-safe, if the model is left alone. */
public final class ModelDocument implements Document {
    private final Model model;
    private final boolean isWellFormed;
    private final List<Finding> syntax;
    private final ModelFormat.@Nullable Source source;
    private final Options options;
    private final Monitor monitor;
    private @Nullable Analysis analysis;
    private @Nullable Expansion expansion;
    private boolean isConcluded;

    /**
     * Wraps a model.
     *
     * @param syntax what its parser found
     * @param source its file, beside which its tables lie
     */
    public ModelDocument(
            Model model, List<Finding> syntax, ModelFormat.@Nullable Source source, Options options, Monitor monitor) {
        this(model, false, syntax, source, options, monitor);
    }

    /** The same, for a model that its parser may have found well formed, and that nothing has changed since. */
    public ModelDocument(
            Model model,
            boolean isWellFormed,
            List<Finding> syntax,
            ModelFormat.@Nullable Source source,
            Options options,
            Monitor monitor) {
        this.model = model;
        this.isWellFormed = isWellFormed;
        this.syntax = List.copyOf(syntax);
        this.source = source;
        this.options = options;
        this.monitor = monitor;
    }

    /**
     * The algebra of a document if it has any, and otherwise its problem written out row by row.
     *
     * @throws InputException if the text of the document has errors, or it is a problem that cannot be written so
     */
    public static Model modelOf(Document document, Monitor monitor) {
        if (document instanceof ModelDocument own) {
            Finding.requireNoError(own.faultsOfText());
            return own.model;
        }
        return new FlatModel(document.problem(), monitor).build();
    }

    public Model model() {
        return model;
    }

    public List<Finding> syntax() {
        return syntax;
    }

    public synchronized Analysis analysis() {
        if (analysis == null) {
            analysis = deep(() -> new Analysis(model, isWellFormed));
        }
        return analysis;
    }

    private List<Finding> faultsOfText() {
        return Stream.concat(syntax.stream(), analysis().errors().stream())
                .filter(Finding::isError)
                .toList();
    }

    /** Empty if the text has errors. */
    private synchronized Optional<Expansion> expansion() {
        if (expansion == null && faultsOfText().isEmpty()) {
            Analysis analysed = analysis();
            expansion = deep(() -> new Expansion(analysed, source, options, monitor));
        }
        return Optional.ofNullable(expansion);
    }

    /** The errors of the expansion, and doubts about the data that it did not need. */
    public synchronized List<Finding> dataFindings() {
        return expansion()
                .map(done -> done.errors().isEmpty() ? deep(done::audit) : done.errors())
                .orElse(List.of());
    }

    /** The problem, unless there are errors. */
    public synchronized Optional<Problem> expanded() {
        return expansion().flatMap(Expansion::problem);
    }

    @Override
    public synchronized Problem problem() {
        boolean isFirst = expansion == null;
        Finding.requireNoError(faultsOfText());
        if (isFirst) {
            syntax.forEach(warning -> monitor.warn(warning.diagnostic().toString()));
        }
        Expansion done = expansion().orElseThrow();
        Finding.requireNoError(done.errors());
        return done.problem().orElseThrow();
    }

    /** Where some limits of the problem come from. Ask before the document is concluded, which may change its data. */
    public synchronized Map<Limit, LimitTrace> trace(Collection<Limit> limits) {
        problem();
        Expansion done = expansion().orElseThrow();
        return deep(() -> done.trace(limits));
    }

    @Override
    public boolean hasScenarios() {
        return false;
    }

    @Override
    public synchronized boolean readsPlan() {
        return expansion().map(Expansion::readsPlan).orElse(false);
    }

    @Override
    public synchronized void conclude(Result result) {
        Problem problem = problem();
        if (isConcluded) {
            throw new IllegalStateException("a document is concluded once");
        } else if (result.plan()
                .filter(plan -> plan.size() != problem.columns())
                .isPresent()) {
            throw new IllegalArgumentException("this is the result of another problem");
        }
        isConcluded = true;
        Expansion done = expansion().orElseThrow();
        deep(() -> {
            done.conclude(result);
            return result;
        });
    }

    private <T> T deep(Supplier<T> work) {
        try {
            return DeepStack.call(work);
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    new SourcePosition(source == null ? "model" : source.name(), 0, 0),
                    "the model does not fit in the Java heap; raise it with -Xmx");
        }
    }
}
