/** What expressions yield when a model is expanded: symbols, tuples and sets, and the limits on making them. */
@NullMarked
package org.ravine.model.values;

import org.jspecify.annotations.NullMarked;
