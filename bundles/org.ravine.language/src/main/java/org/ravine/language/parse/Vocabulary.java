package org.ravine.language.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ravine.language.syntax.Level;
import org.ravine.model.Aggregate;
import org.ravine.model.Conditional;
import org.ravine.model.Declaration;
import org.ravine.model.Dummy;
import org.ravine.model.Expression;
import org.ravine.model.Indexing;
import org.ravine.model.Iterated;
import org.ravine.model.Operation;
import org.ravine.model.Parameter;
import org.ravine.model.Reference;
import org.ravine.model.SetDeclaration;
import org.ravine.model.SetLiteral;
import org.ravine.model.Table;

/** The names in use where the parser stands. They tell a new dummy index from a value, and a set from a member. */
final class Vocabulary {
    private final Map<String, Declaration> declarations = new HashMap<>();
    private final List<String> dummies = new ArrayList<>();

    void declare(Declaration declaration) {
        if (!(declaration instanceof Table)) {
            declarations.putIfAbsent(declaration.getName(), declaration);
        }
    }

    void introduce(Dummy dummy) {
        dummies.add(dummy.getName());
    }

    /** Whether a name is that of a set or a parameter that waits for data. */
    boolean takesData(String name) {
        Declaration declaration = declarations.get(name);
        return (declaration instanceof SetDeclaration set && set.getValue() == null)
                || (declaration instanceof Parameter parameter && parameter.getValue() == null);
    }

    boolean knows(String name) {
        return dummies.contains(name) || declarations.containsKey(name);
    }

    /** The value for {@link #leave}, which ends the scope of the indices introduced from now on. */
    int scope() {
        return dummies.size();
    }

    void leave(int scope) {
        while (dummies.size() > scope) {
            dummies.remove(dummies.size() - 1);
        }
    }

    /** An unknown name counts as a set, which gives the fewest further errors. */
    boolean isSet(Expression expression) {
        if (expression instanceof Reference reference) {
            return !knows(reference.getName()) || declarations.get(reference.getName()) instanceof SetDeclaration;
        } else if (expression instanceof Operation operation) {
            Level level = Level.of(operation.getOperator());
            return !level.isBelow(Level.UNION) && level.isBelow(Level.CONCAT);
        } else if (expression instanceof Conditional choice) {
            return isSet(choice.getWhenTrue());
        }
        return expression instanceof Indexing
                || expression instanceof SetLiteral
                || (expression instanceof Iterated iterated && iterated.getAggregate() == Aggregate.SETOF);
    }
}
