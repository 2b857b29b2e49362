/** The ojAlgo library behind the solver interface: a second opinion that shares no code with our methods. */
@NullMarked
package org.ravine.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
