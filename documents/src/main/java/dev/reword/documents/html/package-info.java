/** Locates the prose of HTML with jsoup, and writes text into it. Not API. */
@NullMarked
package dev.reword.documents.html;

import org.jspecify.annotations.NullMarked;
