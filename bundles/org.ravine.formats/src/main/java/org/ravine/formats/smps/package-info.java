/** Two-stage SMPS: a core in MPS, a time file that splits it, and a stoch file that makes its second stage random. */
@NullMarked
package org.ravine.formats.smps;

import org.jspecify.annotations.NullMarked;
