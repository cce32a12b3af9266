/** Locates the prose of Markdown with commonmark-java, and writes text into it. Not API. */
@NullMarked
package dev.reword.documents.markdown;

import org.jspecify.annotations.NullMarked;
