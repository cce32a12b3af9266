/** Sentences as match syntax sees them: words, with their punctuation kept beside them. Not API. */
@NullMarked
package dev.reword.grammar.terms;

import org.jspecify.annotations.NullMarked;
