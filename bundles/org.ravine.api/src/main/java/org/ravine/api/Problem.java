package org.ravine.api;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable optimization problem:
 *
 * <pre>
 * minimize or maximize   offset + c'x + x'Qx/2 + f(x) + the scenarios' expected optimum
 * subject to             rowLower &lt;= A x + g(x) &lt;= rowUpper
 *                        columnLower &lt;= x &lt;= columnUpper, and some x integer
 * </pre>
 *
 * <p>Q, f, g, integrality and scenarios are optional, and {@link #features()} says which are there.
 * A missing limit is infinite. A lower limit may exceed its upper one: such a problem is infeasible,
 * not malformed.
 *
 * <p>With a {@link #denominator()}, the objective is (offset + c'x) / (d0 + d'x), and there is no Q, f, g or scenario.
 */
public final class Problem {
    /** A private copy, which nothing changes. */
    private final Builder parts;

    private Problem(Builder parts) {
        this.parts = parts;
    }

    /** Starts a problem on the matrix A: minimize 0, with free rows and nonnegative variables. */
    public static Builder builder(SparseMatrix matrix) {
        return new Builder(matrix);
    }

    /** Starts a changed copy. */
    public Builder toBuilder() {
        return new Builder(parts);
    }

    public String name() {
        return parts.name;
    }

    public String objectiveName() {
        return parts.objectiveName;
    }

    public Sense sense() {
        return parts.sense;
    }

    public double offset() {
        return parts.offset;
    }

    public int rows() {
        return parts.matrix.rows();
    }

    public int columns() {
        return parts.matrix.columns();
    }

    public SparseMatrix matrix() {
        return parts.matrix;
    }

    public Values cost() {
        return parts.cost;
    }

    public Values columnLower() {
        return parts.columnLower;
    }

    public Values columnUpper() {
        return parts.columnUpper;
    }

    public Values rowLower() {
        return parts.rowLower;
    }

    public Values rowUpper() {
        return parts.rowUpper;
    }

    public Labels columnLabels() {
        return parts.columnLabels;
    }

    public Labels rowLabels() {
        return parts.rowLabels;
    }

    public boolean isInteger(int column) {
        return parts.integers.get(column);
    }

    /** A copy of the set of integer columns. */
    public BitSet integers() {
        return (BitSet) parts.integers.clone();
    }

    /** A plan to start from, which need not be feasible. A method may ignore it. */
    public Optional<Values> start() {
        return Optional.ofNullable(parts.start);
    }

    /** The lower triangle of Q. */
    public Optional<SparseMatrix> hessian() {
        return Optional.ofNullable(parts.hessian);
    }

    public Optional<NonlinearTerms> nonlinear() {
        return Optional.ofNullable(parts.nonlinear);
    }

    public Optional<Scenarios> scenarios() {
        return Optional.ofNullable(parts.scenarios);
    }

    /** What the rest of the objective is divided by. */
    public Optional<Denominator> denominator() {
        return Optional.ofNullable(parts.denominator);
    }

    /** What this problem has beyond a linear program. */
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (!parts.integers.isEmpty() || hasIntegerBlocks()) {
            features.add(Feature.INTEGER);
        }
        if (parts.hessian != null) {
            features.add(Feature.QUADRATIC);
        }
        if (parts.nonlinear != null) {
            features.add(Feature.NONLINEAR);
        }
        if (parts.scenarios != null) {
            features.add(Feature.SCENARIOS);
        }
        if (parts.denominator != null) {
            features.add(Feature.FRACTIONAL);
        }
        return features;
    }

    private boolean hasIntegerBlocks() {
        return scenarios()
                .filter(all -> all.count().signum() > 0
                        && !all.get(0).block().parts.integers.isEmpty())
                .isPresent();
    }

    /** This problem with every variable continuous, those of its scenarios too. */
    public Problem relaxed() {
        Builder copy = toBuilder().integers(new BitSet());
        scenarios().filter(all -> hasIntegerBlocks()).map(RelaxedScenarios::new).ifPresent(copy::scenarios);
        return copy.build();
    }

    /** This problem with neither Q nor a denominator. */
    public Problem withLinearObjective() {
        if (parts.denominator == null && parts.hessian == null) {
            return this;
        }
        Builder copy = toBuilder();
        copy.denominator = null;
        copy.hessian = null;
        return new Problem(copy);
    }

    /**
     * The dual linear program, with the same optimum. Its first variables are the duals of this problem's rows, and its
     * first rows stand for this problem's columns, under their names.
     *
     * @throws InputException if this is no linear program
     */
    public Problem dual() {
        if (!features().isEmpty()) {
            throw new InputException("only a linear program has a dual, and this model has "
                    + features().iterator().next().description()
                    + (parts.scenarios == null ? "" : "; convert it to one program first"));
        }
        return new Dual(this).build();
    }

    /**
     * This problem with every scenario written out after its own rows and columns, under the names NAME@SCENARIO.
     *
     * @throws InputException if that is too large, or the problem has scenarios and is not linear
     */
    public Problem expanded() {
        return parts.scenarios == null ? this : new Expansion(this, parts.scenarios).build();
    }

    /** Collects the parts of a problem, and checks them in {@link #build()}. */
    public static final class Builder {
        private final SparseMatrix matrix;
        private String name = "";
        private String objectiveName = "objective";
        private Sense sense = Sense.MINIMIZE;
        private double offset;
        private Values cost;
        private Values columnLower;
        private Values columnUpper;
        private Values rowLower;
        private Values rowUpper;
        private Labels columnLabels = Labels.numbered("x");
        private Labels rowLabels = Labels.numbered("r");
        private BitSet integers = new BitSet();
        private @Nullable Values start;
        private @Nullable SparseMatrix hessian;
        private @Nullable NonlinearTerms nonlinear;
        private @Nullable Scenarios scenarios;
        private @Nullable Denominator denominator;

        private Builder(SparseMatrix matrix) {
            this.matrix = matrix;
            cost = Values.filled(matrix.columns(), 0);
            columnLower = cost;
            columnUpper = Values.filled(matrix.columns(), POSITIVE_INFINITY);
            rowLower = Values.filled(matrix.rows(), NEGATIVE_INFINITY);
            rowUpper = Values.filled(matrix.rows(), POSITIVE_INFINITY);
        }

        private Builder(Builder other) {
            matrix = other.matrix;
            name = other.name;
            objectiveName = other.objectiveName;
            sense = other.sense;
            offset = other.offset;
            cost = other.cost;
            columnLower = other.columnLower;
            columnUpper = other.columnUpper;
            rowLower = other.rowLower;
            rowUpper = other.rowUpper;
            columnLabels = other.columnLabels;
            rowLabels = other.rowLabels;
            integers = other.integers;
            start = other.start;
            hessian = other.hessian;
            nonlinear = other.nonlinear;
            scenarios = other.scenarios;
            denominator = other.denominator;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder objectiveName(String objectiveName) {
            this.objectiveName = objectiveName;
            return this;
        }

        public Builder objective(Sense sense, Values cost) {
            this.sense = sense;
            this.cost = cost;
            return this;
        }

        public Builder offset(double offset) {
            this.offset = offset;
            return this;
        }

        public Builder columnBounds(Values lower, Values upper) {
            columnLower = lower;
            columnUpper = upper;
            return this;
        }

        public Builder rowBounds(Values lower, Values upper) {
            rowLower = lower;
            rowUpper = upper;
            return this;
        }

        public Builder columnLabels(Labels labels) {
            columnLabels = labels;
            return this;
        }

        public Builder rowLabels(Labels labels) {
            rowLabels = labels;
            return this;
        }

        /** Sets which columns are integer. */
        public Builder integers(BitSet columns) {
            integers = (BitSet) columns.clone();
            return this;
        }

        public Builder start(Values plan) {
            start = plan;
            return this;
        }

        /** Sets Q by its lower triangle. */
        public Builder hessian(SparseMatrix lowerTriangle) {
            hessian = lowerTriangle;
            return this;
        }

        public Builder nonlinear(NonlinearTerms terms) {
            nonlinear = terms;
            return this;
        }

        public Builder scenarios(Scenarios blocks) {
            scenarios = blocks;
            return this;
        }

        /** Divides the objective, offset included. */
        public Builder denominator(Denominator divisor) {
            denominator = divisor;
            return this;
        }

        /**
         * Makes the problem.
         *
         * @throws IllegalArgumentException if sizes disagree, a number is NaN, a cost is infinite, a limit is
         *     infinite on the wrong side, or a denominator comes with a Hessian, nonlinear terms or scenarios
         */
        public Problem build() {
            int columns = matrix.columns();
            checkLimits("column", columns, columnLower, columnUpper);
            checkLimits("row", matrix.rows(), rowLower, rowUpper);
            require(cost.size() == columns, "there must be one cost for each column");
            require(integers.length() <= columns, "an integer column is out of range");
            require(
                    start == null
                            || (start.size() == columns
                                    && Arrays.stream(start.toArray()).allMatch(Double::isFinite)),
                    "a start has a finite value for each column");
            require(Double.isFinite(offset), "the offset must be finite");
            for (int j = 0; j < columns; j++) {
                if (!Double.isFinite(cost.get(j))) {
                    throw new IllegalArgumentException("the cost of column " + j + " is " + cost.get(j));
                }
            }
            if (hessian != null) {
                require(hessian.rows() == columns && hessian.columns() == columns, "the Hessian has the wrong size");
                for (int j = 0; j < columns; j++) {
                    int first = hessian.start(j);
                    require(
                            first == hessian.start(j + 1) || hessian.index(first) >= j,
                            "the Hessian must be given by its lower triangle");
                }
            }
            if (denominator != null) {
                require(denominator.cost().size() == columns, "the denominator must have one cost for each column");
                require(
                        hessian == null && nonlinear == null && scenarios == null,
                        "a denominator does not go with a Hessian, nonlinear terms or scenarios");
            }
            return new Problem(new Builder(this));
        }

        private static void checkLimits(String kind, int size, Values lower, Values upper) {
            require(lower.size() == size && upper.size() == size, "there must be two limits for each " + kind);
            for (int k = 0; k < size; k++) {
                if (!(lower.get(k) < POSITIVE_INFINITY && upper.get(k) > NEGATIVE_INFINITY)) {
                    throw new IllegalArgumentException(
                            kind + " " + k + " has the limits " + lower.get(k) + " and " + upper.get(k));
                }
            }
        }

        private static void require(boolean condition, String message) {
            if (!condition) {
                throw new IllegalArgumentException(message);
            }
        }
    }
}
