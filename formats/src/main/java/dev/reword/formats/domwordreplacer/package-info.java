/** The dictionaries of the dom-word-replacer library. Not API. */
@NullMarked
package dev.reword.formats.domwordreplacer;

import org.jspecify.annotations.NullMarked;
