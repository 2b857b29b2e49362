/** The textbook's methods for nonlinear programs: their list, and the class of models that each takes. */
@NullMarked
package org.ravine.solver.nonlinear.textbook;

import org.jspecify.annotations.NullMarked;
