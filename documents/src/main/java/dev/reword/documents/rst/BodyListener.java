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

  /** Lines that are an element of this name in HTML, before what they hold. */
  default void element(String name, Body body, BodyContext context) {}

  default void listItem(boolean isNumbered, Body item, BodyContext context) {}

  /** A directive with all that follows its two colons, before what it holds. */
  default void directive(String name, Body all, BodyContext context) {}

  default void comment(IgnoreComments.Comment comment) {}

  default void table(DrawnTable table) {}

  default void rawHtml(Span span) {}
}
