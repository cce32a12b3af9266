package dev.reword.documents.markdown.syntax;

import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Fenced code where CommonMark sees none: indented right below a paragraph, with backticks in its
 * options, or in MDX, where both fences may have any indentation.
 */
final class IndentedFence implements BlockConstruct {
  private static final LazyPattern QUOTED_BACKTICKS =
      new LazyPattern("`++[^`\"]*+\"[^\"]*+\"[^`]*+");

  @Override
  public String triggers() {
    return "`~";
  }

  @Override
  public boolean mayBeIndented() {
    return true;
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    CodeFence fence = CodeFence.at(source, line.start());
    if (fence == null) {
      return null;
    }
    boolean hasBackticks =
        fence.mark() == '`' && source.find("`", line.start() + fence.length()) < line.end();
    if (hasBackticks && line.matching(QUOTED_BACKTICKS) == null) {
      return null;
    }
    boolean isIndented = line.indent() >= OpeningLine.CODE_INDENT;
    boolean isOurs =
        source.isMdx
            || ((isIndented ? line.followsParagraph() : hasBackticks)
                && fence.endOfCloser(source, line.start()) >= 0);
    return isOurs ? line.opening(new FenceParser(source, fence)) : null;
  }

  static final class FenceParser extends AbstractBlockParser {
    private final FencedCodeBlock block = new FencedCodeBlock();
    private final MarkdownSource source;
    private final CodeFence fence;

    FenceParser(MarkdownSource source, CodeFence fence) {
      this.source = source;
      this.fence = fence;
    }

    @Override
    public FencedCodeBlock getBlock() {
      return block;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
      int start = SiteBlockParser.lineStart(state) + state.getNextNonSpaceIndex();
      return fence.isClosedAt(source, start)
          ? BlockContinue.finished()
          : BlockContinue.atIndex(state.getIndex());
    }
  }
}
