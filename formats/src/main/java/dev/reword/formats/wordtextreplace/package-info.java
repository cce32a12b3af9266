/** The rule files of the Word Text Replace userscript. Not API. */
@NullMarked
package dev.reword.formats.wordtextreplace;

import org.jspecify.annotations.NullMarked;
