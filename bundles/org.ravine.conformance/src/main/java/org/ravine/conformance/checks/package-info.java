/** What the suite asks of solvers and penalty functions. It calls them directly, with no engine between. */
@NullMarked
package org.ravine.conformance.checks;

import org.jspecify.annotations.NullMarked;
