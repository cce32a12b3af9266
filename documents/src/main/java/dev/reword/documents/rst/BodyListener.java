package dev.reword.documents.rst;

import dev.reword.core.document.IgnoreComments;
import dev.reword.core.text.Span;

/** Hears what a {@link BodyParser} finds, in the order of the document. */
interface BodyListener {
  void text(TextElement element);

  /**
   * A hyperlink target, or the target of an image.
   *
   * @param name normalised; empty if it has none
   * @param destination an address or a reference as written; empty for the label of what follows
   */
  void target(String name, String destination, int start);

  default void comment(IgnoreComments.Comment comment) {}

  default void table(DrawnTable table) {}

  default void rawHtml(Span span) {}
}
