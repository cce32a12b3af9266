/** The reasons to doubt an edit that take the tagger. Not API. */
@NullMarked
package dev.reword.grammar.doubt;

import org.jspecify.annotations.NullMarked;
