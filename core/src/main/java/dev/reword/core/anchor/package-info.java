/** Tells which edits of headings would break links to them. */
@NullMarked
package dev.reword.core.anchor;

import org.jspecify.annotations.NullMarked;
