package org.ravine.model.embed;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ravine.model.Constraint;
import org.ravine.model.DataRecord;
import org.ravine.model.Declaration;
import org.ravine.model.Direction;
import org.ravine.model.Model;
import org.ravine.model.NumberLiteral;
import org.ravine.model.Objective;
import org.ravine.model.Operation;
import org.ravine.model.Parameter;
import org.ravine.model.ParameterData;
import org.ravine.model.SetData;
import org.ravine.model.SetDeclaration;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Structure;
import org.ravine.model.analysis.Words;
import org.ravine.model.document.Nodes;

/**
 * Makes the same objects as the parser does. Each declaration returns its name, for use in later expressions. A key or
 * a member is a string, a number, or a list of these for a tuple.
 */
public final class ModelBuilder {
    private final Model model = Nodes.FACTORY.createModel();

    public ModelBuilder(String name) {
        model.setName(name);
    }

    /** A set with its members as data. */
    public Expr set(String name, Collection<?> members) {
        SetDeclaration set = Nodes.FACTORY.createSetDeclaration();
        DataRecord list = Nodes.FACTORY.createDataRecord();
        members.forEach(member -> list.getItems().addAll(items(member)));
        int dimension = length(members);
        set.setDimension(dimension > 1 ? dimension : 0);
        SetData data = Nodes.FACTORY.createSetData();
        data.setTarget(Nodes.reference(name));
        data.getRecords().add(list);
        model.getData().add(data);
        return declare(set, name, Over.NOTHING);
    }

    /** A computed set, or an array of them. */
    public Expr set(String name, Over domain, Expr value) {
        SetDeclaration set = Nodes.FACTORY.createSetDeclaration();
        set.setValue(value.make());
        return declare(set, name, domain);
    }

    /** An array of numbers with its values as data. */
    public Expr parameter(String name, Over domain, Map<?, ? extends Number> values) {
        DataRecord list = Nodes.FACTORY.createDataRecord();
        list.getSlice().addAll(Collections.nCopies(length(values.keySet()), Words.OPEN));
        values.forEach((key, value) -> {
            list.getItems().addAll(items(key));
            list.getItems().addAll(items(value));
        });
        ParameterData data = Nodes.FACTORY.createParameterData();
        data.getTargets().add(Nodes.reference(name));
        data.getRecords().add(list);
        model.getData().add(data);
        return declare(Nodes.FACTORY.createParameter(), name, domain);
    }

    /** A computed number, or an array of them. */
    public Expr parameter(String name, Over domain, Expr value) {
        Parameter parameter = Nodes.FACTORY.createParameter();
        parameter.setValue(value.make());
        return declare(parameter, name, domain);
    }

    /** A real variable that is at least 0, or an array of them. */
    public Expr variable(String name, Over domain) {
        return variable(name, domain, ValueType.REAL, Expr.of(0), Expr.of(POSITIVE_INFINITY));
    }

    /** A variable of any type. A bound may be infinite. */
    public Expr variable(String name, Over domain, ValueType type, Expr lower, Expr upper) {
        Variable variable = Nodes.FACTORY.createVariable();
        variable.setType(type);
        variable.setLower(lower.make());
        if (!(upper.make() instanceof NumberLiteral bound) || bound.getValue() < POSITIVE_INFINITY) {
            variable.setUpper(upper.make());
        }
        return declare(variable, name, domain);
    }

    /**
     * A constraint, or an array of them.
     *
     * @throws IllegalArgumentException if the relation is no comparison
     */
    public ModelBuilder constraint(String name, Over domain, Expr relation) {
        if (!(relation.make() instanceof Operation comparison) || !Structure.isComparison(comparison.getOperator())) {
            throw new IllegalArgumentException(name + " needs atMost, atLeast or equalTo");
        }
        Constraint constraint = Nodes.FACTORY.createConstraint();
        constraint.setRelation(comparison.getOperator());
        constraint.getSides().addAll(List.copyOf(comparison.getOperands()));
        declare(constraint, name, domain);
        return this;
    }

    public ModelBuilder minimize(String name, Expr function) {
        return objective(name, Direction.MINIMIZE, function);
    }

    public ModelBuilder maximize(String name, Expr function) {
        return objective(name, Direction.MAXIMIZE, function);
    }

    /** The model so far, as a copy that later calls do not change. */
    public Model build() {
        return DeepStack.call(() -> EcoreUtil.copy(model));
    }

    private ModelBuilder objective(String name, Direction direction, Expr function) {
        Objective objective = Nodes.FACTORY.createObjective();
        objective.setDirection(direction);
        objective.setExpression(function.make());
        declare(objective, name, Over.NOTHING);
        return this;
    }

    private Expr declare(Declaration declaration, String name, Over domain) {
        declaration.setName(name);
        if (!domain.isNothing()) {
            declaration.setDomain(domain.make());
        }
        model.getStatements().add(declaration);
        return Expr.name(name);
    }

    /** The one length of some tuples, or 0 if there are none. */
    private static int length(Collection<?> tuples) {
        int[] lengths = tuples.stream()
                .mapToInt(tuple -> tuple instanceof List<?> parts ? parts.size() : 1)
                .distinct()
                .toArray();
        if (lengths.length > 1) {
            throw new IllegalArgumentException("the tuples have the lengths " + Arrays.toString(lengths));
        }
        return lengths.length == 0 ? 0 : lengths[0];
    }

    private static List<String> items(Object tuple) {
        return (tuple instanceof List<?> parts ? parts : List.of(tuple))
                .stream().map(ModelBuilder::item).toList();
    }

    private static String item(Object value) {
        if (value instanceof String symbol) {
            return Words.item(symbol);
        } else if (value instanceof Number number && !Double.isNaN(number.doubleValue())) {
            return Words.literal(number.doubleValue());
        }
        throw new IllegalArgumentException("data are strings and numbers, not " + value);
    }
}
