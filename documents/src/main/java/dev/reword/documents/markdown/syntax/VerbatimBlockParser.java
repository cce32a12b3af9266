package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** Takes the source up to an offset. What follows on the last line is parsed as its content. */
class VerbatimBlockParser extends SiteBlockParser {
  private final int end;

  VerbatimBlockParser(int end, @Nullable SourceLine title) {
    super(SiteBlock.Kind.MARKUP, title);
    this.end = end;
  }

  @Override
  public final @Nullable BlockContinue tryContinue(ParserState state) {
    int left = end - lineStart(state);
    return left <= 0
        ? BlockContinue.none()
        : BlockContinue.atIndex(
            Math.max(state.getIndex(), Math.min(left, state.getLine().getContent().length())));
  }
}
