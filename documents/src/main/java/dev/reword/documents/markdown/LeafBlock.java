package dev.reword.documents.markdown;

import dev.reword.core.text.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A kind of block that holds inline content. */
enum LeafBlock {
  PARAGRAPH,
  /** The paragraph that a list item starts with. */
  ITEM_START,
  /** The same in the first item of a list that follows a paragraph. */
  LIST_START,
  /** The paragraph that a quote starts with. */
  QUOTE_START,
  /** A paragraph that could be read as the title of the link definition above it. */
  AFTER_DEFINITION,
  HEADING,
  UNDERLINED_HEADING,
  /** Text within a line of markup: the title of an admonition, or the description of an image. */
  TITLE,
  CELL,
  /** A cell that starts its line, with no bar before it. */
  BARE_CELL;

  private static final Pattern TASK = Pattern.compile("\\[[ xX]][ \\t]+");
  private static final Pattern ALERT = Pattern.compile("\\[![A-Za-z-]+][+-]?[ \\t]*");

  /** Where the text starts that follows the mark of a task or an alert, if there is one. */
  int afterOpeningMark(String source, Span firstNode) {
    if (this != ITEM_START && this != LIST_START && this != QUOTE_START) {
      return firstNode.start();
    }
    Matcher mark = (this == QUOTE_START ? ALERT : TASK).matcher(source);
    return mark.region(firstNode.start(), firstNode.end()).lookingAt()
        ? mark.end()
        : firstNode.start();
  }

  /** Empty, these leave an underline behind, become one, or shift the cells of their row. */
  boolean mayBeEmpty() {
    return this != UNDERLINED_HEADING && this != LIST_START && this != BARE_CELL && this != TITLE;
  }

  boolean isCell() {
    return this == CELL || this == BARE_CELL;
  }

  boolean wraps() {
    return this != HEADING && this != TITLE && !isCell();
  }

  /** What it is in the document that {@link #alone} gives. */
  LeafBlock parsedAlone() {
    return switch (this) {
      case LIST_START -> ITEM_START;
      case TITLE -> HEADING;
      default -> this;
    };
  }

  /** A document that is only one such block. */
  String alone(String content) {
    return switch (this) {
      case PARAGRAPH -> content;
      case ITEM_START, LIST_START -> "- " + content.replace("\n", "\n  ");
      case QUOTE_START -> "> " + content.replace("\n", "\n> ");
      case AFTER_DEFINITION -> "[\uFFFC]: x\n" + content;
      case HEADING, TITLE -> "# " + content;
      case UNDERLINED_HEADING -> content + "\n=";
      case BARE_CELL -> "| |\n|-|\n" + content;
      case CELL -> "|" + content + "|\n|-|";
    };
  }
}
