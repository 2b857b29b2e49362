/** The jobs and their files, in an embedded H2 database. */
@NullMarked
package org.ravine.server.store;

import org.jspecify.annotations.NullMarked;
