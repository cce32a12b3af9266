package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** In MDX, indentation makes no code: what is indented is parsed as if it were not. */
final class MdxIndentation implements BlockConstruct {
  private static final LazyPattern INTERRUPTS =
      new LazyPattern("[-*+] |[0-9]{1,9}[.)] |#{1,6} |>|:::|\\|");

  @Override
  public String triggers() {
    return "";
  }

  @Override
  public boolean mayBeIndented() {
    return true;
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    if (line.indent() < OpeningLine.CODE_INDENT
        || (line.followsParagraph() && line.source().endOf(INTERRUPTS, line.start()) < 0)) {
      return null;
    }
    return BlockStart.of(new IndentedBodyParser(SiteBlock.Kind.INDENTATION, line.indent(), null))
        .atIndex(line.start() - line.lineStart());
  }
}
