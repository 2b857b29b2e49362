/** What the editor, the views and the dialogs share. */
@NullMarked
package org.ravine.eclipse.ui;

import org.jspecify.annotations.NullMarked;
