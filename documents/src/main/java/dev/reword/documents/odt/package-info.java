/** OpenDocument text. Not API. */
@NullMarked
package dev.reword.documents.odt;

import org.jspecify.annotations.NullMarked;
