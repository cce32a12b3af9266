/** Cuts text into sentences and Penn-style tokens. Not API. */
@NullMarked
package dev.reword.grammar.tokens;

import org.jspecify.annotations.NullMarked;
