/** Gets checked answers out of the installed solvers, under one deadline. */
@NullMarked
package org.ravine.engine.run;

import org.jspecify.annotations.NullMarked;
