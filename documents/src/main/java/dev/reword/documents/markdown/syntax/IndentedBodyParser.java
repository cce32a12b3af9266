package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Holds the lines that are indented by so many columns, and parses them without that indentation.
 */
final class IndentedBodyParser extends SiteBlockParser {
  private final int indent;

  IndentedBodyParser(SiteBlock.Kind kind, int indent, @Nullable SourceLine title) {
    super(kind, title);
    this.indent = indent;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    if (state.getIndent() >= indent && !state.isBlank()) {
      return BlockContinue.atColumn(state.getColumn() + indent);
    }
    boolean isInFence = state.getActiveBlockParser() instanceof IndentedFence.FenceParser;
    return state.isBlank() || isInFence
        ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
        : BlockContinue.none();
  }
}
