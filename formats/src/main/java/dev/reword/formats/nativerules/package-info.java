/** Reword's own rule format. Not API. */
@NullMarked
package dev.reword.formats.nativerules;

import org.jspecify.annotations.NullMarked;
