/** Decides which edits may be wrong, with the reasons that take no tagger. Not API. */
@NullMarked
package dev.reword.core.doubt;

import org.jspecify.annotations.NullMarked;
