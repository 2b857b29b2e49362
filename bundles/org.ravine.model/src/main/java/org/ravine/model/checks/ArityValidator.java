package org.ravine.model.checks;

import org.osgi.service.component.annotations.Component;
import org.ravine.model.validation.ModelValidator;

/** Finds wrong numbers of subscripts, indices and arguments, and expressions of the wrong type. */
@Component
public final class ArityValidator implements ModelValidator {
    @Override
    public void validate(Subject subject, Findings findings) {
        Inspection.algebra(subject)
                .ifPresent(document -> Inspection.report(document.analysis().typeErrors(), findings));
    }
}
