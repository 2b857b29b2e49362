package org.ravine.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.eclipse.emf.ecore.EValidator;
import org.osgi.annotation.versioning.ProviderType;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;

/** Runs every installed {@link ModelValidator}: an OSGi service, or {@link #load()}. Thread-safe. */
@ProviderType
public interface Validation {
    /** A validation for plain Java, with the validators on the class path. */
    static Validation load() {
        return ServiceLoader.load(Factory.class, Validation.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .create();
    }

    /**
     * Checks a document of any format.
     *
     * @param name its file, for findings that have no better place
     * @throws InputException if an option does not fit the model
     */
    Review check(String name, Document document, Monitor monitor);

    /**
     * The same checks for EMF's {@code Diagnostician}, to be registered for the metamodel's package. Each diagnostic's
     * data are the node that it is about, and then the {@link Diagnostic}.
     */
    EValidator validator();

    /**
     * What was found.
     *
     * @param diagnostics file by file, in the order of their places
     * @param problem the expanded model, unless it could not be made
     */
    record Review(List<Diagnostic> diagnostics, Optional<Problem> problem) {
        public Review {
            diagnostics = List.copyOf(diagnostics);
        }

        public boolean hasErrors() {
            return diagnostics.stream().anyMatch(Diagnostic::isError);
        }
    }

    /** How {@link #load()} finds the implementation. */
    @ProviderType
    interface Factory {
        Validation create();
    }
}
