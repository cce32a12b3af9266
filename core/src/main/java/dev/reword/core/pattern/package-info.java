/** The interfaces through which the core uses patterns over words and their grammar. Not API. */
@NullMarked
package dev.reword.core.pattern;

import org.jspecify.annotations.NullMarked;
