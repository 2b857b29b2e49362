/** Explains and repairs a model that has no plan, or no best one. */
@NullMarked
package org.ravine.engine.diagnose;

import org.jspecify.annotations.NullMarked;
