/** Writing files safely, for the engine and its front ends. */
@NullMarked
package org.ravine.engine.io;

import org.jspecify.annotations.NullMarked;
