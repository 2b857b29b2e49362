/** The bounded revised simplex methods. */
@NullMarked
package org.ravine.solver.simplex;

import org.jspecify.annotations.NullMarked;
