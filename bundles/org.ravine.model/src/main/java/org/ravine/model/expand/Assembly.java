package org.ravine.model.expand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ravine.api.Denominator;
import org.ravine.api.Problem;
import org.ravine.api.Sense;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.model.algebra.Quadratic;
import org.ravine.model.algebra.Ratio;
import org.ravine.model.algebra.Sum;
import org.ravine.model.algebra.Tape;
import org.ravine.model.values.Atoms;

/** Puts the generated variables, rows and objective together as a problem. */
final class Assembly {
    /** For each variable, its column. Columns follow the declarations, and within one the order of its domain. */
    final int[] columnOf;

    private final Context context;
    private final int columns;
    private final List<VariableEntity> variables;

    Assembly(Context context) {
        this.context = context;
        columns = context.columns.count;
        variables = context.entities(VariableEntity.class);
        columnOf = new int[columns];
        int next = 0;
        for (VariableEntity variable : variables) {
            for (int entry : variable.inOrder()) {
                columnOf[variable.lines.number(entry)] = next++;
            }
        }
    }

    Problem build(Goals goals) {
        List<Sum> functions = context.rows.functions;
        SparseMatrix.Builder matrix = SparseMatrix.builder();
        for (int i = 0; i < functions.size(); i++) {
            addRow(matrix, i, functions.get(i));
        }
        Limits limits = context.rows.limits;
        Problem.Builder problem = Problem.builder(matrix.build(functions.size(), columns))
                .name(Objects.requireNonNullElse(context.analysis.model().getName(), ""))
                .objectiveName(goals.name)
                .rowBounds(
                        Values.of(Arrays.copyOf(limits.lower, limits.count)),
                        Values.of(Arrays.copyOf(limits.upper, limits.count)))
                .columnBounds(byColumn(context.columns.lower), byColumn(context.columns.upper));
        describeColumns(problem);
        label(problem);
        setFunctions(problem, goals, functions);
        functions.clear();
        return problem.build();
    }

    private void addRow(SparseMatrix.Builder matrix, int row, Sum function) {
        for (int k = 0; k < function.size(); k++) {
            matrix.add(row, columnOf[function.variable(k)], function.coefficient(k));
        }
    }

    private Values byColumn(double[] byVariable) {
        double[] values = new double[columns];
        for (int variable = 0; variable < columns; variable++) {
            values[columnOf[variable]] = byVariable[variable];
        }
        return Values.of(values);
    }

    private void describeColumns(Problem.Builder problem) {
        BitSet integers = new BitSet();
        double[] start = new double[columns];
        for (VariableEntity variable : variables) {
            variable.verify();
            Lines lines = variable.lines;
            boolean isPlain = !variable.isInteger() && !variable.hasStart();
            for (int entry = 0; !isPlain && entry < lines.keys.count(); entry++) {
                if (variable.isInteger()) {
                    integers.set(columnOf[lines.number(entry)]);
                }
                if (variable.hasStart()) {
                    start[lines.number(entry)] = variable.start(lines.keys.get(entry), variable.declaration);
                }
            }
        }
        problem.integers(integers);
        if (variables.stream().anyMatch(VariableEntity::hasStart)
                && context.errors.list().isEmpty()) {
            problem.start(byColumn(start));
        }
    }

    private void label(Problem.Builder problem) {
        Atoms atoms = context.atoms.frozen();
        List<Lines> rows = Stream.concat(
                        context.entities(ConstraintEntity.class).stream().map(entity -> entity.lines),
                        context.entities(FunctionEntity.class).stream().map(entity -> entity.lines))
                .toList();
        List<Lines> members = variables.stream().map(entity -> entity.lines).toList();
        problem.rowLabels(new MemberLabels(atoms, rows, context.rows.limits.count, row -> row))
                .columnLabels(new MemberLabels(atoms, members, columns, variable -> columnOf[variable]));
    }

    /** Takes the narrowest class that holds the model: linear, linear-fractional, quadratic, or nonlinear. */
    private void setFunctions(Problem.Builder problem, Goals goals, List<Sum> rows) {
        boolean hasLinearRows = rows.stream().allMatch(Sum::isLinear);
        Optional<Ratio> ratio = hasLinearRows ? Ratio.of(goals.function) : Optional.empty();
        if (ratio.isPresent()) {
            Sum denominator = ratio.get().denominator();
            setLinear(problem, goals.sense, ratio.get().numerator());
            problem.denominator(new Denominator(dense(denominator), denominator.constant()));
            return;
        }
        if (hasLinearRows && Quadratic.holds(goals.function)) {
            Quadratic parts = Quadratic.split(goals.function, columnOf, columns, context.size);
            setLinear(problem, goals.sense, parts.linear());
            if (parts.hessian().nonzeros() > 0) {
                problem.hessian(parts.hessian());
            }
            return;
        }
        // Squares stay as they were written: (x - a)^2 multiplied out loses its value to rounding when a is large.
        setLinear(problem, goals.sense, goals.function);
        List<Sum> rests = rows.stream().map(Sum::nonlinearPart).toList();
        problem.nonlinear(new Tape(goals.function.nonlinearPart(), rests, columnOf, columns, context.size));
    }

    private void setLinear(Problem.Builder problem, Sense sense, Sum function) {
        problem.objective(sense, dense(function)).offset(function.constant());
    }

    private Values dense(Sum function) {
        if (!function.hasFiniteCoefficients() || !Double.isFinite(function.constant())) {
            throw new ArithmeticException();
        }
        double[] coefficients = new double[columns];
        for (int k = 0; k < function.size(); k++) {
            coefficients[function.variable(k)] = function.coefficient(k);
        }
        return byColumn(coefficients);
    }
}
