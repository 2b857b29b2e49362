/** Tables in CSV and xlsx files, read as people save them. {@link org.ravine.tables.Tables} is the way in. */
@NullMarked
package org.ravine.tables;

import org.jspecify.annotations.NullMarked;
