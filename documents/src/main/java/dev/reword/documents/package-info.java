/** The types of document, each with its reader. Not API. */
@NullMarked
package dev.reword.documents;

import org.jspecify.annotations.NullMarked;
