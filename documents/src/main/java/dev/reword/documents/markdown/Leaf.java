package dev.reword.documents.markdown;

/** A kind of block that holds inline content. */
enum Leaf {
  PARAGRAPH,
  HEADING,
  UNDERLINED_HEADING,
  CELL;

  /** A document that is only one such block. */
  String alone(String content) {
    return switch (this) {
      case PARAGRAPH -> content;
      case HEADING -> "# " + content;
      case UNDERLINED_HEADING -> content + "\n=";
      case CELL -> "|" + content + "|\n|-|";
    };
  }
}
