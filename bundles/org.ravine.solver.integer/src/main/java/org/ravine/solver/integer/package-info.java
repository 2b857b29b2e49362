/** The solver of linear models with integer variables. */
@NullMarked
package org.ravine.solver.integer;

import org.jspecify.annotations.NullMarked;
