/** The language server: the editing core in the terms of the Language Server Protocol. */
@NullMarked
package org.ravine.lsp;

import org.jspecify.annotations.NullMarked;
