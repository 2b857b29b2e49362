/** The ways to start a solve, and the dialog for its settings. */
@NullMarked
package org.ravine.eclipse.launch;

import org.jspecify.annotations.NullMarked;
