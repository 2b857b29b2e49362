/** The lectures' form of a linear program, the way there and back, and the linear system of their methods. */
@NullMarked
package org.ravine.solver.interior.form;

import org.jspecify.annotations.NullMarked;
