/**
 * Reword's Java API. Load {@link dev.reword.Rules}, compile them into a {@link
 * dev.reword.Rewriter}, and give that your documents:
 *
 * <pre>{@code
 * Rewriter rewriter = Rewriter.of(Rules.load(Path.of("terms.yml")));
 * String fixed = rewriter.apply(markdown, DocumentType.MARKDOWN);
 * }</pre>
 */
@NullMarked
package dev.reword;

import org.jspecify.annotations.NullMarked;
