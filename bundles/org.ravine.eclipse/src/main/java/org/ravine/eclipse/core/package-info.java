/** The plugin's state, and the jobs that call the editing core and the engine. The other packages show it. */
@NullMarked
package org.ravine.eclipse.core;

import org.jspecify.annotations.NullMarked;
