/** The host. It chooses a solver, runs it under a deadline, and reports only what it has checked. */
@NullMarked
package org.ravine.engine;

import org.jspecify.annotations.NullMarked;
