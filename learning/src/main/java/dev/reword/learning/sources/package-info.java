/** Reads two versions of a text out of a diff or tracked changes. Not API. */
@NullMarked
package dev.reword.learning.sources;

import org.jspecify.annotations.NullMarked;
