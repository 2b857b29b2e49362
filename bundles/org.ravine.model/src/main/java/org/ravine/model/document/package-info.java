/** An EMF model as the engine sees it, and the ways between the two: XMI files, and a problem as a model. */
@NullMarked
package org.ravine.model.document;

import org.jspecify.annotations.NullMarked;
