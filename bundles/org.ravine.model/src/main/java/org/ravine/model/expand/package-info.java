/**
 * Expands a model with its data into a problem, and runs its commands. Each expression is first compiled to a closure,
 * which reads dummy indices from slots. Sets and parameters are worked out when they are first needed.
 */
@NullMarked
package org.ravine.model.expand;

import org.jspecify.annotations.NullMarked;
