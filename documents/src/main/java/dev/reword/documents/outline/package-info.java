/** What the readers share to give the outline of a document. */
@NullMarked
package dev.reword.documents.outline;

import org.jspecify.annotations.NullMarked;
