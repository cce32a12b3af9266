package dev.reword.documents.markdown.syntax;

import static java.util.Objects.requireNonNull;

import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** The parser of a container that may have a title on its first line. */
abstract class SiteBlockParser extends AbstractBlockParser {
  private final SiteBlock block;
  private final @Nullable SourceLine title;

  SiteBlockParser(SiteBlock.Kind kind, @Nullable SourceLine title) {
    this.block = new SiteBlock(kind);
    this.title = title;
  }

  static int lineStart(ParserState state) {
    return requireNonNull(state.getLine().getSourceSpan()).getInputIndex();
  }

  @Override
  public final org.commonmark.node.Block getBlock() {
    return block;
  }

  @Override
  public final boolean isContainer() {
    return true;
  }

  @Override
  public final boolean canContain(org.commonmark.node.Block child) {
    return true;
  }

  @Override
  public final void parseInlines(InlineParser inlineParser) {
    if (title != null) {
      ContainerTitle node = new ContainerTitle();
      block.prependChild(node);
      inlineParser.parse(SourceLines.of(title), node);
    }
  }
}
