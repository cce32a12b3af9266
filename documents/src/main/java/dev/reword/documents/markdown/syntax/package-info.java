/**
 * The syntax that site generators and note apps add to Markdown, as extensions of the parser. Each
 * construct is one class, and {@link dev.reword.documents.markdown.syntax.SiteParser} lists them.
 */
@NullMarked
package dev.reword.documents.markdown.syntax;

import org.jspecify.annotations.NullMarked;
