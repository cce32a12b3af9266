/** Locates the prose of AsciiDoc, and writes new text into it. */
@NullMarked
package dev.reword.documents.asciidoc;

import org.jspecify.annotations.NullMarked;
