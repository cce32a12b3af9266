package dev.reword.documents.asciidoc;

/** What a line is, if a block may start on it. */
enum LineKind {
  BLANK,
  COMMENT,
  /** {@code ifdef::}, {@code ifndef::}, {@code ifeval::} or {@code endif::}. */
  CONDITIONAL,
  INCLUDE,
  /** A block macro, such as {@code image::a.png[]}. */
  MACRO,
  /** An attribute entry: {@code :name: value}. */
  ENTRY,
  /** The attributes or the anchor of the next block, in brackets. */
  ATTRIBUTES,
  BLOCK_TITLE,
  /** The line that opens or closes a delimited block. */
  DELIMITER,
  /** A thematic break or a page break. */
  RULE,
  /** A lone plus, which attaches the next block to a list item. */
  CONTINUATION,
  /** A section title on one line. */
  TITLE,
  /** An item of an unordered, ordered or callout list. */
  ITEM,
  /** A term of a description list. */
  TERM,
  /** A paragraph with a label such as {@code NOTE:}. */
  ADMONITION,
  /** A line of a quote as Markdown writes it. */
  QUOTE,
  INDENTED,
  PLAIN;

  boolean isListItem() {
    return this == ITEM || this == TERM;
  }

  /** Whether the line is gone before blocks are parsed, so that a paragraph goes on after it. */
  boolean isPreprocessed() {
    return this == COMMENT || this == CONDITIONAL || this == INCLUDE;
  }

  boolean endsParagraph() {
    return this == BLANK || this == CONTINUATION || this == DELIMITER || this == ATTRIBUTES;
  }
}
