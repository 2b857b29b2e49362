package org.ravine.formats.smps;

import java.io.Serializable;
import java.util.stream.IntStream;

/** A vector or a matrix, some of whose numbers a scenario sets. */
interface RandomPart<T> extends Serializable {
    /** The slots that it reads. */
    IntStream slots();

    /** The part in a scenario, which is the base itself if no number differs. */
    T of(double[] drawn, T base);
}
