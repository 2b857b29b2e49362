package org.ravine.model.checks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.model.validation.ModelValidator;

/** Finds linear constraints that have no variables, or that are multiples of another with the same kind of limit. */
@Component
public final class RowValidator implements ModelValidator {
    @Override
    public void validate(Subject subject, Findings findings) {
        subject.problem().ifPresent(problem -> validate(problem, findings));
    }

    private static void validate(Problem problem, Findings findings) {
        SparseMatrix rows = problem.matrix().transpose();
        Optional<SparseMatrix> nonlinear =
                problem.nonlinear().map(terms -> terms.jacobianPattern().transpose());
        Map<Shape, Integer> first = new HashMap<>();
        Labels labels = problem.rowLabels();
        IntStream.range(0, problem.rows()).forEach(i -> {
            double lower = problem.rowLower().get(i);
            double upper = problem.rowUpper().get(i);
            boolean isFree = lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY;
            if (isFree || (nonlinear.isPresent() && !isEmpty(nonlinear.get(), i))) {
                return;
            } else if (isEmpty(rows, i)) {
                boolean holds = lower <= 0 && 0 <= upper;
                findings.row(i, labels.name(i) + " has no variables, and " + (holds ? "always" : "never") + " holds");
                return;
            }
            boolean isFlipped = rows.value(rows.start(i)) < 0;
            Shape shape = new Shape(
                    rows, i, Double.isFinite(isFlipped ? upper : lower), Double.isFinite(isFlipped ? lower : upper));
            Integer twin = first.putIfAbsent(shape, i);
            if (twin != null) {
                findings.row(i, labels.name(i) + " limits the same sum as " + labels.name(twin) + ", in the same way");
            }
        });
    }

    private static boolean isEmpty(SparseMatrix rows, int row) {
        return rows.start(row) == rows.start(row + 1);
    }

    /** A row divided by its first coefficient, to 12 digits, and the sides on which it is then limited. */
    private record Shape(SparseMatrix rows, int row, boolean hasLower, boolean hasUpper) {
        private static final int DROPPED_BITS = 12;

        private int length() {
            return rows.start(row + 1) - rows.start(row);
        }

        private int column(int k) {
            return rows.index(rows.start(row) + k);
        }

        private long ratio(int k) {
            double ratio = rows.value(rows.start(row) + k) / rows.value(rows.start(row));
            return (Double.doubleToLongBits(ratio) + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape that
                    && hasLower == that.hasLower
                    && hasUpper == that.hasUpper
                    && length() == that.length()
                    && IntStream.range(0, length())
                            .allMatch(k -> column(k) == that.column(k) && ratio(k) == that.ratio(k));
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (int k = 0; k < length(); k++) {
                hash = (hash + column(k) + Long.hashCode(ratio(k))) * 0x9E37_79B9_7F4A_7C15L;
            }
            return Long.hashCode(hash);
        }
    }
}
