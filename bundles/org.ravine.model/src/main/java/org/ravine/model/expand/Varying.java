package org.ravine.model.expand;

import org.ravine.model.Node;
import org.ravine.model.algebra.Sum;

/** A declaration whose members can stand in a formula. */
interface Varying {
    void addTo(Sum.Builder sum, double factor, long[] key, Node place);
}
