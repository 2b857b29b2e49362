/** Results for people and programs: plain text, JSON and HTML. */
@NullMarked
package org.ravine.report;

import org.jspecify.annotations.NullMarked;
