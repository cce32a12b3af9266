/** Keeps the documents that are open in an editor checked, whatever the protocol. Not API. */
@NullMarked
package dev.reword.editor;

import org.jspecify.annotations.NullMarked;
