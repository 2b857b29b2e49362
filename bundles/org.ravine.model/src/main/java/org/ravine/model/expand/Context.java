package org.ravine.model.expand;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.Node;
import org.ravine.model.Reference;
import org.ravine.model.analysis.Analysis;
import org.ravine.model.analysis.Errors;
import org.ravine.model.analysis.Type;
import org.ravine.model.impl.DummyImpl;
import org.ravine.model.impl.ReferenceImpl;
import org.ravine.model.values.Atoms;
import org.ravine.model.values.Dice;
import org.ravine.model.values.Meter;

/** What the parts of one expansion share. */
final class Context {
    /** The longest chain of members that wait for each other. */
    private static final int MAX_RECURSION = 200_000;

    static final int MAX_TEXT = 1 << 16;

    final Analysis analysis;
    final Monitor monitor;
    final Atoms atoms = new Atoms();
    final Meter steps;
    final Meter size;
    final Dice dice;
    final Limits columns = new Limits();
    final Rows rows = new Rows();
    final Scalars scalars = new Scalars(this);
    final Conditions conditions = new Conditions(this);
    final Sets sets = new Sets(this);
    final Formulas formulas = new Formulas(this);

    Errors errors = new Errors();
    Scope scope = new Scope();

    /** Whether variables in what is being compiled stand for their starting values, which can change. */
    boolean isReadingStart;

    /** Counts the changes of data. */
    long dataVersion;

    /** Null until the model is solved. */
    @Nullable
    Answer answer;

    private final Map<Declaration, Entity> entities = new LinkedHashMap<>();
    private int recursion;

    Context(Analysis analysis, Options options, Monitor monitor) {
        this.analysis = analysis;
        this.monitor = monitor;
        steps = new Meter(Settings.MAX_STEPS, "steps", options, monitor);
        size = new Meter(Settings.MAX_SIZE, "members and terms", options, monitor);
        dice = new Dice(options.get(Settings.SEED));
    }

    Type typeOf(Expression expression) {
        return analysis.types().of(expression);
    }

    void declare(Entity entity) {
        entities.put(entity.declaration, entity);
    }

    Entity entity(Reference reference) {
        Entity entity = requireNonNull(entities.get(analysis.names().target(reference)));
        scope.use(entity);
        return entity;
    }

    /** The slot that an expression reads, if it is just a dummy index. */
    @Nullable
    Slot slot(Expression expression) {
        return expression instanceof ReferenceImpl reference
                        && analysis.names().target(reference) instanceof DummyImpl dummy
                ? scope.read(dummy)
                : null;
    }

    /** In the order of their declarations. */
    <T> List<T> entities(Class<T> kind) {
        return entities.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    Answer answer(Node place) {
        if (answer == null) {
            throw new Fault(place, "this has no value before the solve");
        }
        return answer;
    }

    void descend(Node place) {
        if (recursion == MAX_RECURSION) {
            throw new Fault(place, "this recurses deeper than the limit of " + MAX_RECURSION + " members");
        }
        recursion++;
    }

    void ascend() {
        recursion--;
    }

    /** Checks the length of a text that an expression made. */
    String text(CharSequence text, Node place) {
        if (text.length() > MAX_TEXT) {
            throw new Fault(place, "the text is longer than the limit of " + MAX_TEXT + " characters");
        }
        steps.spend(text.length() / 16);
        return text.toString();
    }

    long symbol(String text) {
        int before = atoms.size();
        long atom = atoms.of(text);
        size.spend((atoms.size() - before) * (1L + text.length() / 16));
        return atom;
    }
}
