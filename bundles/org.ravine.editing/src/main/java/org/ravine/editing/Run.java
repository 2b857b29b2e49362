package org.ravine.editing;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;

/** A finished solve, in terms of the texts that were solved. */
@ProviderType
public interface Run {
    /** What was solved. All places are in its texts. */
    Snapshot snapshot();

    Instance instance();

    Problem problem();

    Result result();

    /** The outcome in a line, such as {@code Optimal: cost = 12.5}. */
    String summary();

    /** The members of each of the result's conflicts, in the same order. */
    List<List<Culprit>> conflicts();

    /** The integer variables of each of them. */
    List<List<Integrality>> integers();

    /** The limits that the least repair moves, the largest shift first. They need not be in a conflict. */
    List<Culprit> shifts();

    /**
     * Marks for the source: one for each place with members of conflicts, with shifts or with variables of a ray, and
     * the errors of the statements below the solve. They carry no fixes; offer the {@link #repairs} on them.
     */
    List<Issue> issues();

    /**
     * Ways to write the least repair into the texts, the plainest first; none if it cannot be written. Each was tried
     * by solving the edited texts, so the first call takes as long as a few solves. Later calls return at once.
     */
    List<Fix> repairs(Monitor monitor);
}
