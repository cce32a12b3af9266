/** doc A file as the texts that it holds. Not API. */
@NullMarked
package dev.reword.documents.parts;

import org.jspecify.annotations.NullMarked;
