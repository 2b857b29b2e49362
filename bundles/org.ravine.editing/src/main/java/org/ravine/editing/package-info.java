/**
 * What an editor needs, without any user interface. Start at {@link org.ravine.editing.Editing}.
 *
 * <p>Offsets count the chars of a text from 0, with its line endings as they are and without a byte-order mark. Paths
 * are absolute and normalized. Every text for a person is plain, so a front end that shows markup must escape it. All
 * values are immutable, and all interfaces thread-safe. A method that takes a monitor may take long, and ends with a
 * {@link java.util.concurrent.CancellationException} if the monitor stops it.
 */
@NullMarked
package org.ravine.editing;

import org.jspecify.annotations.NullMarked;
