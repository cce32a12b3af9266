/** The tags of match syntax, given by the tagger, by shape and by word lists. Not API. */
@NullMarked
package dev.reword.grammar.tags;

import org.jspecify.annotations.NullMarked;
