/** Power systems as services: the MATPOWER format, and the search for an admissible regime. */
@NullMarked
package org.ravine.power;

import org.jspecify.annotations.NullMarked;
