/** Fourier's elimination of variables, with Chernikov's rules. */
@NullMarked
package org.ravine.solver.inequalities.elimination;

import org.jspecify.annotations.NullMarked;
