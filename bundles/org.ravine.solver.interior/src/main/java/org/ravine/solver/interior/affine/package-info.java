/** The methods that start anywhere inside the orthant, and move one side of the program at a time. */
@NullMarked
package org.ravine.solver.interior.affine;

import org.jspecify.annotations.NullMarked;
