/** doc The model of a lexicon. Not API. */
@NullMarked
package dev.reword.generator.lexicon;

import org.jspecify.annotations.NullMarked;
