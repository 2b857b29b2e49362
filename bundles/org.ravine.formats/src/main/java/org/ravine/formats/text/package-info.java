/** What the readers and writers of text formats share: encodings, lines and numbers. */
@NullMarked
package org.ravine.formats.text;

import org.jspecify.annotations.NullMarked;
