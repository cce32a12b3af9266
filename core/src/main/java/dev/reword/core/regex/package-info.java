/** JavaScript regular expressions, on a backtracking matcher with a step budget. Not API. */
@NullMarked
package dev.reword.core.regex;

import org.jspecify.annotations.NullMarked;
