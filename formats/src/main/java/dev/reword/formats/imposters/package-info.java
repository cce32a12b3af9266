/** The rule files of the imposters browser extension. Not API. */
@NullMarked
package dev.reword.formats.imposters;

import org.jspecify.annotations.NullMarked;
