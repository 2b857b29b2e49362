package org.ravine.model.expand;

import org.ravine.model.Node;
import org.ravine.model.Suffix;
import org.ravine.model.values.Members;

/** A declaration whose members have bounds, and values once the model is solved. */
interface Suffixed {
    /** No suffix is the same as {@code .val}. */
    double get(long[] key, Suffix suffix, Node place);

    /** The members that the problem has. */
    Members members();
}
