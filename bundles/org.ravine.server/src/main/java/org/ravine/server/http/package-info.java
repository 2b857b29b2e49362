/** The routes, and the page. */
@NullMarked
package org.ravine.server.http;

import org.jspecify.annotations.NullMarked;
