/** The server as a whole: its settings, and the two ways in which it starts. */
@NullMarked
package org.ravine.server;

import org.jspecify.annotations.NullMarked;
