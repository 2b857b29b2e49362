package org.ravine.eclipse.core;

import org.ravine.editing.Fix;
import org.ravine.editing.Snapshot;

/**
 * A fix, with the texts in which its places count.
 *
 * @param afterwards runs once it is applied
 */
public record Remedy(Fix fix, Snapshot basis, Runnable afterwards) {}
