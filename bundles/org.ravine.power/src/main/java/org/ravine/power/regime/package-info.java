/** The search for an admissible regime by successive linearization. */
@NullMarked
package org.ravine.power.regime;

import org.jspecify.annotations.NullMarked;
