/** The suite that a solver must pass. */
@NullMarked
package org.ravine.conformance;

import org.jspecify.annotations.NullMarked;
