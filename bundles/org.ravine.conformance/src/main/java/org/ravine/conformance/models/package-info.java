/** Small problems whose answers are known by hand or by construction. */
@NullMarked
package org.ravine.conformance.models;

import org.jspecify.annotations.NullMarked;
