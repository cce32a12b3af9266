package dev.reword.core.document;

/** A kind of text that a {@link Scope} may leave alone, or that a rule may ask for. */
public enum Zone {
  /** No prose for any rule: code, math, an image, the place where a non-inline element starts. */
  OPAQUE,
  /** Text to be taken literally: a variable, a menu's options, {@code translate="no"}. */
  LITERAL,
  /** An element with {@code role="textbox"}. */
  TEXT_BOX,
  /** The title of a page. */
  TITLE,
  HEADING,
  /**
   * A whole heading that has no id of its own, so that its anchor is made of its text. The region
   * holds that text as a reader sees it, code included.
   */
  ANCHOR,
  /**
   * A whole title that has an id of its own, but which a cross reference can still quote word for
   * word. The region holds it as it is written.
   */
  QUOTABLE_TITLE,
  /** A cell that heads a column or row of a table. */
  TABLE_HEADER,
  /** Text in which no element can stand: an option, a drawing, a formula. */
  NO_ELEMENTS,
  /**
   * A second copy of some text, which a file keeps for older programs. It is edited but not shown.
   */
  FALLBACK_COPY,
  /** Text whose own element has classes, which the region lists. */
  CLASSED,
  /** Text whose language is declared. The region holds the tag. */
  LANGUAGE
}
