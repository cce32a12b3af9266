/** Knows the links between the documents of a site, so that edits of headings break none. */
@NullMarked
package dev.reword.links;

import org.jspecify.annotations.NullMarked;
