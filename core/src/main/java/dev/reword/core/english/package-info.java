/** English words: inflection, lemmas, articles, and the interface to a tagger. Not API. */
@NullMarked
package dev.reword.core.english;

import org.jspecify.annotations.NullMarked;
