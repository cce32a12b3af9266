/** PowerPoint's PPTX, transitional and strict. Not API. */
@NullMarked
package dev.reword.documents.pptx;

import org.jspecify.annotations.NullMarked;
