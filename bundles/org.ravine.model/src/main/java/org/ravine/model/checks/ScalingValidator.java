package org.ravine.model.checks;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.model.analysis.Decimals;
import org.ravine.model.validation.ModelValidator;

/** Finds numbers so far apart that rounding, at 16 digits, leaves too few for an answer of 7. */
@Component
public final class ScalingValidator implements ModelValidator {
    private static final double WIDE = 1e9;
    private static final double HUGE = 1e15;

    /** The least and the greatest magnitude so far, and where they are. */
    private static final class Spread {
        double least = POSITIVE_INFINITY;
        double most;
        int leastAt;
        int mostAt;

        static Spread of(SparseMatrix rows, int row) {
            Spread spread = new Spread();
            for (int k = rows.start(row); k < rows.start(row + 1); k++) {
                spread.add(rows.value(k), rows.index(k));
            }
            return spread;
        }

        void add(double value, int at) {
            double size = Math.abs(value);
            if (size > 0 && size < least) {
                least = size;
                leastAt = at;
            }
            if (size > most) {
                most = size;
                mostAt = at;
            }
        }

        boolean isWide() {
            return most >= WIDE * least * (1 - 1e-12);
        }

        String describe(String owner, String link, Labels labels) {
            return "the coefficients of " + owner + " are badly scaled: from " + Decimals.general(least, 6, false)
                    + link + labels.name(leastAt) + " to " + Decimals.general(most, 6, false) + link
                    + labels.name(mostAt) + "; choose other units";
        }
    }

    @Override
    public void validate(Subject subject, Findings findings) {
        subject.problem().ifPresent(problem -> {
            coefficients(problem, findings);
            for (int j = 0; j < problem.columns(); j++) {
                if (isHuge(problem.columnLower().get(j))
                        || isHuge(problem.columnUpper().get(j))) {
                    findings.column(j, huge(problem.columnLabels().name(j)));
                }
            }
            for (int i = 0; i < problem.rows(); i++) {
                if (isHuge(problem.rowLower().get(i))
                        || isHuge(problem.rowUpper().get(i))) {
                    findings.row(i, huge(problem.rowLabels().name(i)));
                }
            }
        });
    }

    private static void coefficients(Problem problem, Findings findings) {
        SparseMatrix rows = problem.matrix().transpose();
        Spread all = new Spread();
        boolean isTold = false;
        for (int i = 0; i < problem.rows(); i++) {
            Spread row = Spread.of(rows, i);
            all.add(row.most, i);
            all.add(row.most > 0 ? row.least : 0, i);
            if (row.isWide()) {
                findings.row(i, row.describe(problem.rowLabels().name(i), " on ", problem.columnLabels()));
                isTold = true;
            }
        }
        if (all.isWide() && !isTold) {
            findings.row(all.mostAt, all.describe("the constraints", " in ", problem.rowLabels()));
        }
        Spread costs = new Spread();
        IntStream.range(0, problem.columns())
                .forEach(j -> costs.add(problem.cost().get(j), j));
        if (costs.isWide()) {
            findings.objective(costs.describe(problem.objectiveName(), " on ", problem.columnLabels()));
        }
    }

    private static boolean isHuge(double limit) {
        return Double.isFinite(limit) && Math.abs(limit) >= HUGE;
    }

    private static String huge(String name) {
        return name + " has a finite limit of 1e15 or more; leave it out if no limit is meant";
    }
}
