/** What the files of Word, PowerPoint and LibreOffice have in common. Not API. */
@NullMarked
package dev.reword.documents.office;

import org.jspecify.annotations.NullMarked;
