/** Runs foreign code so that it can neither hang nor break its caller. */
@NullMarked
package org.ravine.conformance.guard;

import org.jspecify.annotations.NullMarked;
