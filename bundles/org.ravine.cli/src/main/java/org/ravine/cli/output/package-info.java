/** Shows results and catalogs, to people and to programs. */
@NullMarked
package org.ravine.cli.output;

import org.jspecify.annotations.NullMarked;
