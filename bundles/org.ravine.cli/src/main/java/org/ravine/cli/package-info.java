/** The commands. They parse arguments and show results; the mathematics is the engine's. */
@NullMarked
package org.ravine.cli;

import org.jspecify.annotations.NullMarked;
