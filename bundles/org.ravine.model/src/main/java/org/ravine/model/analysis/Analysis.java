package org.ravine.model.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.model.Declaration;
import org.ravine.model.Expression;
import org.ravine.model.Model;
import org.ravine.model.ModelFactory;
import org.ravine.model.Reference;
import org.ravine.model.Suffix;

/** The names and types of a model, which it does not change. It is out of date once the model changes. */
public final class Analysis {
    private final Model model;
    private final Names names;
    private final Types types;
    private final List<Finding> shapeErrors;
    private final Errors typeErrors = new Errors();

    /** Never throws: what is wrong is among the errors. */
    public Analysis(Model model) {
        this(model, false);
    }

    /** Takes whether the model is already known to have no fault of {@link Structure}. */
    public Analysis(Model model, boolean isWellFormed) {
        this.model = model;
        shapeErrors = isWellFormed ? List.of() : Structure.faults(model);
        Model sound = shapeErrors.isEmpty() ? model : ModelFactory.eINSTANCE.createModel();
        names = new Names(sound);
        types = new Types(names, typeErrors);
        new StatementRules(names, types, typeErrors).check(sound);
    }

    public Model model() {
        return model;
    }

    public Names names() {
        return names;
    }

    public Types types() {
        return types;
    }

    /** The faults of shape, types and arity. */
    public List<Finding> typeErrors() {
        return shapeErrors.isEmpty() ? typeErrors.list() : shapeErrors;
    }

    public List<Finding> errors() {
        return Stream.concat(names.errors().stream(), typeErrors().stream()).toList();
    }

    /** The declaration that an item of a display names as a whole, or null. */
    public static @Nullable Declaration whole(Expression item, Names names) {
        return item instanceof Reference reference
                        && reference.getSubscripts().isEmpty()
                        && reference.getSuffix() == Suffix.NONE
                        && names.target(reference) instanceof Declaration declaration
                ? declaration
                : null;
    }
}
