/** Aligns two versions of a text, down to the words that were changed. Not API. */
@NullMarked
package dev.reword.learning.edits;

import org.jspecify.annotations.NullMarked;
