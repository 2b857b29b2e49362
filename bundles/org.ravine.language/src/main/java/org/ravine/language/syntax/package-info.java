/** What the parser and the printer must agree on. */
@NullMarked
package org.ravine.language.syntax;

import org.jspecify.annotations.NullMarked;
