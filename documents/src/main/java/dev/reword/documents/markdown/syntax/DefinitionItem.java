package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** The definition of a term, after {@code :} or {@code ~}, with its indented paragraphs. */
final class DefinitionItem implements BlockConstruct {
  private static final LazyPattern MARKER = new LazyPattern("[:~](?:\\t| {1,3})(?=[ \\t]*+\\S)");

  @Override
  public String triggers() {
    return ":~";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    int end = line.source().endOf(MARKER, line.start());
    if (end < 0) {
      return null;
    }
    int width =
        line.source().before(end) == '\t'
            ? OpeningLine.CODE_INDENT
            : line.indent() + end - line.start();
    return BlockStart.of(new IndentedBodyParser(SiteBlock.Kind.DEFINITION, width, null))
        .atIndex(end - line.lineStart());
  }
}
