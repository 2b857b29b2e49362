/** Builds the p2 site with p2's own tools, and an Eclipse to try it in. */
@NullMarked
package org.ravine.site;

import org.jspecify.annotations.NullMarked;
