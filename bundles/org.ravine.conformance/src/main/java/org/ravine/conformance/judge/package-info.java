/** Checks evidence by the tolerances of the engine, and shares no code with it. */
@NullMarked
package org.ravine.conformance.judge;

import org.jspecify.annotations.NullMarked;
