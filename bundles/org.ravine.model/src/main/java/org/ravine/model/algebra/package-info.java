/** Functions of the variables: their linear and quadratic parts, and the exact derivatives of the rest. */
@NullMarked
package org.ravine.model.algebra;

import org.jspecify.annotations.NullMarked;
