/** What can be known of a model without its data: what each name refers to, and the type of each expression. */
@NullMarked
package org.ravine.model.analysis;

import org.jspecify.annotations.NullMarked;
