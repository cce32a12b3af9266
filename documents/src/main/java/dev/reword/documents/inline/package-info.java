/** What the writers of lightweight markup share. */
@NullMarked
package dev.reword.documents.inline;

import org.jspecify.annotations.NullMarked;
