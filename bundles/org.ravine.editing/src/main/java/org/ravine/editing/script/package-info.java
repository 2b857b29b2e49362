/** What can be told of MathProg text from its tokens alone, however broken it is. */
@NullMarked
package org.ravine.editing.script;

import org.jspecify.annotations.NullMarked;
