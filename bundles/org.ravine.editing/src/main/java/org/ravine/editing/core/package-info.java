/** Puts the parts together as a service. */
@NullMarked
package org.ravine.editing.core;

import org.jspecify.annotations.NullMarked;
