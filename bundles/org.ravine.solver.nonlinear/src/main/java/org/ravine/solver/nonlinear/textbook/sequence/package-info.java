/** The methods that replace the constraints by a sequence of terms in the objective. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.sequence;

import org.jspecify.annotations.NullMarked;
