/** Dense linear algebra for small models. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.algebra;

import org.jspecify.annotations.NullMarked;
