/** Makes a linear program smaller and better scaled, and carries plans, duals and certificates back. */
@NullMarked
package org.ravine.engine.presolve;

import org.jspecify.annotations.NullMarked;
