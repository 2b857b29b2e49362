package org.ravine.model.checks;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.ravine.api.Document;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.model.Model;
import org.ravine.model.ModelPackage;
import org.ravine.model.analysis.DeepStack;
import org.ravine.model.analysis.Finding;
import org.ravine.model.document.ModelDocument;
import org.ravine.model.validation.ModelValidator;
import org.ravine.model.validation.Validation;

/** The validators that are installed now. */
@Component
public final class Validators implements Validation {
    private final List<ModelValidator> installed = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addValidator(ModelValidator validator) {
        installed.add(validator);
    }

    public void removeValidator(ModelValidator validator) {
        installed.remove(validator);
    }

    @Override
    public Review check(String name, Document document, Monitor monitor) {
        Inspection inspection = new Inspection(name, document, monitor);
        return new Review(run(inspection).stream().map(Finding::diagnostic).toList(), inspection.problem());
    }

    /** The order does not depend on which bundle started first. */
    private List<Finding> run(Inspection inspection) {
        List<ModelValidator> validators = installed.stream()
                .sorted(Comparator.comparing(validator -> validator.getClass().getName()))
                .toList();
        return DeepStack.call(() -> inspection.run(validators));
    }

    @Override
    public EValidator validator() {
        return new ForEmf();
    }

    /** Checks a whole model when it is shown the root, and passes every other object. */
    private final class ForEmf implements EValidator {
        @Override
        public boolean validate(EObject object, @Nullable DiagnosticChain chain, Map<Object, Object> context) {
            if (!(object instanceof Model model)) {
                return true;
            }
            Document document = new ModelDocument(model, List.of(), null, Options.defaults(), Monitor.NONE);
            List<Finding> findings = run(new Inspection("model", document, Monitor.NONE));
            for (Finding finding : chain == null ? List.<Finding>of() : findings) {
                requireNonNull(chain)
                        .add(new BasicDiagnostic(
                                finding.isError() ? BasicDiagnostic.ERROR : BasicDiagnostic.WARNING,
                                ModelPackage.eNS_URI,
                                0,
                                finding.diagnostic().message(),
                                new Object[] {Objects.requireNonNullElse(finding.node(), model), finding.diagnostic()
                                }));
            }
            return findings.stream().noneMatch(Finding::isError);
        }

        @Override
        public boolean validate(EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
            return validate(object, chain, context);
        }

        @Override
        public boolean validate(EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
            return true;
        }
    }

    /** Makes a validation for plain Java, with the validators that {@link ServiceLoader} finds. */
    public static final class OnClassPath implements Validation.Factory {
        @Override
        public Validation create() {
            Validators validators = new Validators();
            ServiceLoader.load(ModelValidator.class).forEach(validators::addValidator);
            return validators;
        }
    }
}
