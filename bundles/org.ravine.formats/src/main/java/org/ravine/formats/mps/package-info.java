/** MPS and QPS, fixed and free. docs/formats.md says which reading is taken where dialects differ. */
@NullMarked
package org.ravine.formats.mps;

import org.jspecify.annotations.NullMarked;
