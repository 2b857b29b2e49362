/** The part of MATLAB in which case files are written: assignments of numbers, text and tables. */
@NullMarked
package org.ravine.power.matlab;

import org.jspecify.annotations.NullMarked;
