package org.ravine.model.document;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ravine.api.Denominator;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.model.Constraint;
import org.ravine.model.Declaration;
import org.ravine.model.Direction;
import org.ravine.model.Expression;
import org.ravine.model.Model;
import org.ravine.model.Objective;
import org.ravine.model.Operator;
import org.ravine.model.Statement;
import org.ravine.model.ValueType;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Words;

/** A problem as a model without sets: a declaration for each column and each row. */
final class FlatModel {
    private static final Set<Feature> WRITTEN = EnumSet.of(Feature.INTEGER, Feature.QUADRATIC, Feature.FRACTIONAL);

    private final Problem problem;
    private final Monitor monitor;
    private final Map<String, Integer> taken = new HashMap<>();
    private final List<Statement> statements = new ArrayList<>();
    private final String[] columns;
    private int renamed;

    FlatModel(Problem problem, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        columns = new String[problem.columns()];
    }

    Model build() {
        for (Feature feature : problem.features()) {
            if (!WRITTEN.contains(feature)) {
                throw new InputException("a problem with " + feature.description() + " cannot be written as algebra");
            }
        }
        Arrays.setAll(columns, this::variable);
        addObjective();
        SparseMatrix byRows = problem.matrix().transpose();
        for (int i = 0; i < problem.rows(); i++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            List<Expression> terms = new ArrayList<>();
            for (int k = byRows.start(i); k < byRows.start(i + 1); k++) {
                addTerm(terms, byRows.value(k), byRows.index(k));
            }
            row(i, sum(terms));
        }
        if (renamed > 0) {
            monitor.warn(
                    renamed + " of the names had to change to be legal and unique; the old ones are their aliases");
        }
        Model model = Nodes.FACTORY.createModel();
        model.setName(Words.isQuotable(problem.name()) ? problem.name() : "");
        model.getStatements().addAll(statements);
        return model;
    }

    private String declare(Declaration declaration, String wanted) {
        StringBuilder legal = new StringBuilder();
        wanted.chars().forEach(c -> legal.append(Words.continuesName((char) c) ? (char) c : '_'));
        String stem = Words.isName(legal.toString()) ? legal.toString() : "_" + legal;
        String name = stem;
        while (taken.containsKey(name)) {
            name = stem + "_" + taken.merge(stem, 1, Integer::sum);
        }
        taken.put(name, 1);
        declaration.setName(name);
        if (!name.equals(wanted)) {
            renamed++;
            if (Words.isQuotable(wanted)) {
                declaration.setAlias(wanted);
            }
        }
        statements.add(declaration);
        return name;
    }

    private String variable(int j) {
        Variable variable = Nodes.FACTORY.createVariable();
        variable.setType(problem.isInteger(j) ? ValueType.INTEGER : ValueType.REAL);
        if (problem.columnLower().get(j) > NEGATIVE_INFINITY) {
            variable.setLower(Nodes.number(problem.columnLower().get(j)));
        }
        if (problem.columnUpper().get(j) < POSITIVE_INFINITY) {
            variable.setUpper(Nodes.number(problem.columnUpper().get(j)));
        }
        problem.start().ifPresent(start -> variable.setInitial(Nodes.number(start.get(j))));
        return declare(variable, problem.columnLabels().name(j));
    }

    /** A column that is in no row keeps a cost of 0, since a variable that nothing mentions would be dropped. */
    private Expression objective() {
        List<Expression> terms = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            if (problem.cost().get(j) != 0
                    || problem.matrix().start(j) == problem.matrix().start(j + 1)) {
                addTerm(terms, problem.cost().get(j), j);
            }
        }
        problem.hessian().ifPresent(hessian -> {
            for (int j = 0; j < columns.length; j++) {
                for (int k = hessian.start(j); k < hessian.start(j + 1); k++) {
                    addTerm(terms, hessian.value(k) / (hessian.index(k) == j ? 2 : 1), j, hessian.index(k));
                }
            }
        });
        addConstant(terms, problem.offset());
        return problem.denominator()
                .<Expression>map(divisor -> Nodes.operation(Operator.DIVIDE, List.of(sum(terms), linear(divisor))))
                .orElseGet(() -> sum(terms));
    }

    private Expression linear(Denominator divisor) {
        List<Expression> terms = new ArrayList<>();
        IntStream.range(0, columns.length)
                .filter(j -> divisor.cost().get(j) != 0)
                .forEach(j -> addTerm(terms, divisor.cost().get(j), j));
        addConstant(terms, divisor.offset());
        return sum(terms);
    }

    private static void addConstant(List<Expression> terms, double constant) {
        if (constant != 0) {
            terms.add(Nodes.number(constant));
        }
    }

    private void addTerm(List<Expression> terms, double coefficient, int... variables) {
        boolean isSubtracted = coefficient < 0 && (!terms.isEmpty() || (coefficient == -1 && variables.length == 1));
        double shown = isSubtracted ? -coefficient : coefficient;
        List<Expression> factors = new ArrayList<>();
        if (shown != 1) {
            factors.add(Nodes.number(shown));
        }
        Arrays.stream(variables).forEach(j -> factors.add(Nodes.reference(columns[j])));
        Expression product = factors.size() == 1 ? factors.get(0) : Nodes.operation(Operator.TIMES, factors);
        terms.add(isSubtracted ? Nodes.operation(Operator.MINUS, List.of(product)) : product);
    }

    private static Expression sum(List<Expression> terms) {
        return terms.isEmpty()
                ? Nodes.number(0)
                : terms.size() == 1 ? terms.get(0) : Nodes.operation(Operator.PLUS, terms);
    }

    private void addObjective() {
        Objective objective = Nodes.FACTORY.createObjective();
        objective.setDirection(problem.sense() == Sense.MAXIMIZE ? Direction.MAXIMIZE : Direction.MINIMIZE);
        objective.setExpression(objective());
        declare(objective, problem.objectiveName());
    }

    private void row(int i, Expression function) {
        double lower = problem.rowLower().get(i);
        double upper = problem.rowUpper().get(i);
        boolean isAtLeast = Double.isFinite(lower) && upper == POSITIVE_INFINITY;
        Constraint constraint = Nodes.FACTORY.createConstraint();
        if (lower != upper && Double.isFinite(lower) == Double.isFinite(upper)) {
            constraint.getSides().add(Nodes.number(lower));
        }
        constraint.getSides().addAll(List.of(function, Nodes.number(isAtLeast ? lower : upper)));
        constraint.setRelation(lower == upper ? Operator.EQUAL : isAtLeast ? Operator.AT_LEAST : Operator.AT_MOST);
        declare(constraint, problem.rowLabels().name(i));
    }
}
