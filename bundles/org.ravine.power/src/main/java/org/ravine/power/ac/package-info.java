/** The equations of alternating current, and the problems that are posed on them. */
@NullMarked
package org.ravine.power.ac;

import org.jspecify.annotations.NullMarked;
