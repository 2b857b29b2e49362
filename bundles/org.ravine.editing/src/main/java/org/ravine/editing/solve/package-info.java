/** Solves from the editor's texts, and turns the result into marks, tables and edits, for any language. */
@NullMarked
package org.ravine.editing.solve;

import org.jspecify.annotations.NullMarked;
