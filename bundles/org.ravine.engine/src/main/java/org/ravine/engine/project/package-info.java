/** The projection of a model onto some of its variables. */
@NullMarked
package org.ravine.engine.project;

import org.jspecify.annotations.NullMarked;
