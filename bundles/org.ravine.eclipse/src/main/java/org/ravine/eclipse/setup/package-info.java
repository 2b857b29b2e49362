/** The wizards, the preference page, and the command that makes a project Ravine's. */
@NullMarked
package org.ravine.eclipse.setup;

import org.jspecify.annotations.NullMarked;
