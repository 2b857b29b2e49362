/** Runs the command line on the distribution's bundles, in Felix or on the class path. */
@NullMarked
package org.ravine.launcher;

import org.jspecify.annotations.NullMarked;
