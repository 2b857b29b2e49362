/** CPLEX LP. docs/formats.md says which reading is taken where dialects differ. */
@NullMarked
package org.ravine.formats.lp;

import org.jspecify.annotations.NullMarked;
