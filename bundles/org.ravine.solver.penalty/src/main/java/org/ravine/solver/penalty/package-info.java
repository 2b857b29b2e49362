/** Popov's composite penalty method in primal-dual form. docs/penalty-method.md derives the formulas. */
@NullMarked
package org.ravine.solver.penalty;

import org.jspecify.annotations.NullMarked;
