/** A solver that the test packs into a jar and installs. */
@NullMarked
package org.ravine.workbench.solver;

import org.jspecify.annotations.NullMarked;
