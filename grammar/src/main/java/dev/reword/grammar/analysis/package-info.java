/** doc What is worked out about a sentence once, for all pattern languages. Not API. */
@NullMarked
package dev.reword.grammar.analysis;

import org.jspecify.annotations.NullMarked;
