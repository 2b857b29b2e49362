package org.ravine.model.validation;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.model.Model;
import org.ravine.model.Node;

/**
 * One kind of check. Register it as an OSGi service or, in plain Java, for {@link java.util.ServiceLoader}.
 * Implementations keep no state and change nothing.
 */
@ConsumerType
@FunctionalInterface
public interface ModelValidator {
    void validate(Subject subject, Findings findings);

    /** What is being checked. */
    @ProviderType
    interface Subject {
        /** The algebra, which may have errors. A matrix file has none. */
        Optional<Model> model();

        /** The model expanded with its data, unless it has errors. */
        Optional<Problem> problem();

        /** Poll this in long loops. */
        Monitor monitor();
    }

    /** Takes what a validator finds. A message is a clause in lower case, without the place. */
    @ProviderType
    interface Findings {
        void error(Node node, String message);

        void warning(Node node, String message);

        /** A warning at the place where a row of the problem was written. */
        void row(int row, String message);

        void column(int column, String message);

        void objective(String message);
    }
}
