/** The exported lists of the Word Replacer II browser extension. Not API. */
@NullMarked
package dev.reword.formats.wordreplacer;

import org.jspecify.annotations.NullMarked;
