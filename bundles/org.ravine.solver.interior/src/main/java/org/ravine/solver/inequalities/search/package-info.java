/** Interior points for systems of inequalities: the methods that seek any plan, or the proof that there is none. */
@NullMarked
package org.ravine.solver.inequalities.search;

import org.jspecify.annotations.NullMarked;
