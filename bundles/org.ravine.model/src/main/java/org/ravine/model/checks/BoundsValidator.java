package org.ravine.model.checks;

import org.osgi.service.component.annotations.Component;
import org.ravine.model.analysis.Words;
import org.ravine.model.validation.ModelValidator;

/** Finds limits that leave no value. They are warnings, since such a model is infeasible and can be repaired. */
@Component
public final class BoundsValidator implements ModelValidator {
    @Override
    public void validate(Subject subject, Findings findings) {
        subject.problem().ifPresent(problem -> {
            for (int j = 0; j < problem.columns(); j++) {
                double lower = problem.columnLower().get(j);
                double upper = problem.columnUpper().get(j);
                if (lower > upper) {
                    findings.column(j, crossed(problem.columnLabels().name(j), lower, upper));
                } else if (problem.isInteger(j) && Math.ceil(lower) > upper) {
                    findings.column(
                            j,
                            problem.columnLabels().name(j) + " is integer, but there is no integer from "
                                    + Words.literal(lower) + " to " + Words.literal(upper));
                }
            }
            for (int i = 0; i < problem.rows(); i++) {
                double lower = problem.rowLower().get(i);
                double upper = problem.rowUpper().get(i);
                if (lower > upper) {
                    findings.row(i, crossed(problem.rowLabels().name(i), lower, upper));
                }
            }
        });
    }

    private static String crossed(String name, double lower, double upper) {
        return name + " must be at least " + Words.literal(lower) + " but at most " + Words.literal(upper);
    }
}
