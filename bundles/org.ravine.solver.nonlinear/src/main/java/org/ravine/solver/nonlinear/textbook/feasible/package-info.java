/** The methods that move within the feasible set. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.feasible;

import org.jspecify.annotations.NullMarked;
