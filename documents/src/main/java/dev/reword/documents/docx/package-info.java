/** doc Word's DOCX, transitional and strict. Not API. */
@NullMarked
package dev.reword.documents.docx;

import org.jspecify.annotations.NullMarked;
