/** Finds where rules match in a run, and selects among the matches. Not API. */
@NullMarked
package dev.reword.core.match;

import org.jspecify.annotations.NullMarked;
