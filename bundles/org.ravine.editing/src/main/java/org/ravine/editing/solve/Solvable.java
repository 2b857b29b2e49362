package org.ravine.editing.solve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ravine.api.Diagnostic;
import org.ravine.api.Document;
import org.ravine.api.InputException;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.editing.Edit;
import org.ravine.editing.Issue;
import org.ravine.editing.Place;

/** The texts of an instance, in one language. */
public interface Solvable {
    /**
     * Reads the texts as they are after some edits.
     *
     * @throws InputException now or from the document, if they have errors
     */
    Document open(List<Edit> edits, Monitor monitor);

    /** Finds where some limits of an unedited document are written. */
    Sites sites(Document document, Set<Limit> limits);

    /** The mark for an error of a statement below the solve. */
    Issue issue(Diagnostic diagnostic);

    /** The places of limits, and the ways to move them. */
    interface Sites {
        Place place(Limit limit);

        /** Where the constraint or the variable of a limit is declared. */
        Place declaration(Limit limit);

        Optional<Place> datum(Limit limit);

        /**
         * Plans how to write some moves.
         *
         * @param isExact whether no other limit may change; otherwise others may loosen
         * @param trial expands the texts after some edits, unless they then have errors
         */
        Recipe plan(List<Move> moves, boolean isExact, Function<List<Edit>, Optional<Problem>> trial);
    }

    /** Writes moves at any precision. */
    @FunctionalInterface
    interface Recipe {
        /** Empty if a move cannot be written. */
        Optional<List<Edit>> write(Precision precision);
    }
}
