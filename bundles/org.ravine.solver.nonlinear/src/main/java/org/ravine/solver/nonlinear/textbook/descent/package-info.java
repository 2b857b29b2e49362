/** The methods for models with no constraints but bounds. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.descent;

import org.jspecify.annotations.NullMarked;
