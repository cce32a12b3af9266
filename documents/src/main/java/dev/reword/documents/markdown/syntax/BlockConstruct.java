package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** Syntax that starts a line. It keeps no state. */
interface BlockConstruct {
  /** The characters that the line can start with; empty for any. */
  String triggers();

  /** The block that starts on a line; null if there is none. */
  @Nullable BlockStart start(OpeningLine line);

  /** Whether it also starts on a line that is indented as code is. */
  default boolean mayBeIndented() {
    return false;
  }

  /** Whether it starts on such a line at least where that would go on with a paragraph. */
  default boolean mayBeIndentedInParagraph() {
    return mayBeIndented();
  }
}
