/** The part-of-speech tagger that the core asks for. Not API. */
@NullMarked
package dev.reword.grammar;

import org.jspecify.annotations.NullMarked;
