/** The solvers, penalty functions and formats that are installed, as they come and go. */
@NullMarked
package org.ravine.engine.registry;

import org.jspecify.annotations.NullMarked;
