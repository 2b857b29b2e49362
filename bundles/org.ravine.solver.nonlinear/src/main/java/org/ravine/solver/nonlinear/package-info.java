/** The methods for nonlinear programs, as a service. */
@NullMarked
package org.ravine.solver.nonlinear;

import org.jspecify.annotations.NullMarked;
