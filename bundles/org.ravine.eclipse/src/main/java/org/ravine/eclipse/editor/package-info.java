/** The editor for models and data. Whatever it knows of a language, it asks the editing core, off the UI thread. */
@NullMarked
package org.ravine.eclipse.editor;

import org.jspecify.annotations.NullMarked;
