package org.ravine.model.checks;

import org.osgi.service.component.annotations.Component;
import org.ravine.model.validation.ModelValidator;

/** Finds data that are missing, outside their domain, or against their declaration or a check statement. */
@Component
public final class DataValidator implements ModelValidator {
    @Override
    public void validate(Subject subject, Findings findings) {
        Inspection.algebra(subject).ifPresent(document -> Inspection.report(document.dataFindings(), findings));
    }
}
