/** Uses the installed plugin as a person would, through the workbench's widgets and commands alone. */
@NullMarked
package org.ravine.workbench;

import org.jspecify.annotations.NullMarked;
