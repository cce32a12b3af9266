/** The exported substitution lists of the FoxReplace browser extension. Not API. */
@NullMarked
package dev.reword.formats.foxreplace;

import org.jspecify.annotations.NullMarked;
