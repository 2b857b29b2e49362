/** The built-in validators, and the service that runs them with any others. */
@NullMarked
package org.ravine.model.checks;

import org.jspecify.annotations.NullMarked;
