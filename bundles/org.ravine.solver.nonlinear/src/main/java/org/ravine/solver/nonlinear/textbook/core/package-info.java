/** The model as the textbook sees it, and the course of a run: its reports, its stopping rule and its claim. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.core;

import org.jspecify.annotations.NullMarked;
