/** Detects the format of a rule file, and loads it with all that it includes. Not API. */
@NullMarked
package dev.reword.formats;

import org.jspecify.annotations.NullMarked;
