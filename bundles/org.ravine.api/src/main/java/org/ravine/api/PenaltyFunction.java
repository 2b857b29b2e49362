package org.ravine.api;

import java.util.Locale;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The block h(t, λ) of a composite penalty, where t is a constraint's violation and λ &gt; 0 its steepness.
 * Implementations are pure functions. The engine checks two axioms numerically, and refuses a function that
 * breaks one:
 *
 * <ul>
 *   <li>A1: h has two continuous derivatives in t, both positive everywhere, and h(0, λ) = 0.
 *   <li>A2: h(t, λ) ≥ t + λt² for t ≥ 0.
 * </ul>
 */
@ConsumerType
public interface PenaltyFunction {
    /** The name for {@code --set penalty=}; by default the simple name of the class, in lower case. */
    default String id() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** The value h(t, λ). */
    double value(double t, double lambda);

    /** The first derivative in t. */
    double slope(double t, double lambda);

    /** The second derivative in t. */
    double curvature(double t, double lambda);
}
