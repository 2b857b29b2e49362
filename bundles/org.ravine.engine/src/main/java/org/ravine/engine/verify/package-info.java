/** Checks a solver's claim against the untouched problem. docs/verification.md states the tolerances. */
@NullMarked
package org.ravine.engine.verify;

import org.jspecify.annotations.NullMarked;
