/** doc EPUB 2 and 3. Not API. */
@NullMarked
package dev.reword.documents.epub;

import org.jspecify.annotations.NullMarked;
