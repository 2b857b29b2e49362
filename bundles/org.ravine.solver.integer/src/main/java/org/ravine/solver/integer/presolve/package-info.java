/**
 * Reductions that keep at least one best integer plan. Only plans are carried back, so these may round and strengthen.
 */
@NullMarked
package org.ravine.solver.integer.presolve;

import org.jspecify.annotations.NullMarked;
