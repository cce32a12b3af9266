/** Matches patterns over a row of tokens, in polynomial time. Not API. */
@NullMarked
package dev.reword.grammar.machine;

import org.jspecify.annotations.NullMarked;
