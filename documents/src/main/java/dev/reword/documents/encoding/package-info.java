/** Between bytes and text, without changing a byte that no edit touches. Not API. */
@NullMarked
package dev.reword.documents.encoding;

import org.jspecify.annotations.NullMarked;
