/** Locates the prose of reStructuredText, and writes new text into it. */
@NullMarked
package dev.reword.documents.rst;

import org.jspecify.annotations.NullMarked;
