package org.ravine.model.checks;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.service.component.annotations.Component;
import org.ravine.model.DataBlock;
import org.ravine.model.Declaration;
import org.ravine.model.Let;
import org.ravine.model.Node;
import org.ravine.model.Parameter;
import org.ravine.model.Reference;
import org.ravine.model.SetDeclaration;
import org.ravine.model.TableField;
import org.ravine.model.TableInput;
import org.ravine.model.Variable;
import org.ravine.model.analysis.Finding;
import org.ravine.model.analysis.Names;
import org.ravine.model.impl.DeclarationImpl;
import org.ravine.model.validation.ModelValidator;

/** Finds names that are undeclared or declared twice, and sets, parameters and variables that nothing uses. */
@Component
public final class NameValidator implements ModelValidator {
    @Override
    public void validate(Subject subject, Findings findings) {
        Inspection.algebra(subject).ifPresent(document -> {
            Names names = document.analysis().names();
            Inspection.report(names.errors(), findings);
            // A use may be hidden in what has an error.
            if (names.errors().isEmpty() && document.syntax().stream().noneMatch(Finding::isError)) {
                reportUnused(names, findings);
            }
        });
    }

    private static void reportUnused(Names names, Findings findings) {
        Set<Node> used = new HashSet<>();
        names.references().forEach(reference -> {
            if (names.target(reference) instanceof DeclarationImpl target
                    && !used.contains(target)
                    && !receivesData(reference)
                    && !EcoreUtil.isAncestor(target, reference)) {
                used.add(target);
            }
        });
        for (Declaration declaration : names.declarations()) {
            boolean isMeans = declaration instanceof SetDeclaration
                    || declaration instanceof Parameter
                    || declaration instanceof Variable;
            if (isMeans && !used.contains(declaration)) {
                findings.warning(declaration, "'" + declaration.getName() + "' is never used");
            }
        }
    }

    private static boolean receivesData(Reference reference) {
        EObject owner = reference.eContainer();
        return owner instanceof DataBlock
                || (owner instanceof Let let && let.getTarget().equals(reference))
                || (owner instanceof TableInput table && reference.equals(table.getSet()))
                || (owner instanceof TableField && owner.eContainer() instanceof TableInput);
    }
}
