/** Tells English from other languages, by a table of common words. Not API. */
@NullMarked
package dev.reword.core.language;

import org.jspecify.annotations.NullMarked;
