/** The methods for systems of linear inequalities, as a service. */
@NullMarked
package org.ravine.solver.inequalities;

import org.jspecify.annotations.NullMarked;
