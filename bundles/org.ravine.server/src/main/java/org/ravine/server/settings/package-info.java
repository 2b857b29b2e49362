/** What an operator sets. */
@NullMarked
package org.ravine.server.settings;

import org.jspecify.annotations.NullMarked;
