/** State estimation from measurements, some of which may be grossly wrong. */
@NullMarked
package org.ravine.power.estimation;

import org.jspecify.annotations.NullMarked;
