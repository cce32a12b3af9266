/** doc Finds the tags and texts of XML, with their places. Not API. */
@NullMarked
package dev.reword.documents.xml;

import org.jspecify.annotations.NullMarked;
