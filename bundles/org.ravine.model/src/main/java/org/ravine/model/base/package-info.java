/** What the generated classes of the metamodel rest on. */
@NullMarked
package org.ravine.model.base;

import org.jspecify.annotations.NullMarked;
