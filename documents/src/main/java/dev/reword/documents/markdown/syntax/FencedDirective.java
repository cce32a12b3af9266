package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.rst.DirectiveContent;
import java.util.Set;
import java.util.regex.Matcher;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A directive of MyST, between fences of backticks, tildes or colons. Its body is parsed if the
 * directive is known to hold prose.
 */
final class FencedDirective implements BlockConstruct {
  private static final LazyPattern OPENER =
      new LazyPattern("(?:`++|~++|:++) ?\\{(?<name>[A-Za-z][\\w:-]*+)}[ \\t]*+(?<argument>.*+)");
  private static final LazyPattern OPTION = new LazyPattern(":[\\w-]++:(?:\\s|$)");
  private static final String YAML_RULE = "---";
  private static final Set<DirectiveContent> WITHOUT_PROSE =
      Set.of(DirectiveContent.CODE, DirectiveContent.RAW, DirectiveContent.UNKNOWN);

  /** Every line is offered to each open directive, and these nest without any indentation. */
  private static final int MAX_NESTING = 12;

  @Override
  public String triggers() {
    return "`~:";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    CodeFence fence = CodeFence.at(source, line.start());
    Matcher opener = fence == null ? null : line.matching(OPENER);
    if (fence == null || opener == null) {
      return null;
    }
    DirectiveContent content = DirectiveContent.of(Text.lower(opener.group("name")));
    if (WITHOUT_PROSE.contains(content) || depthOf(line) > MAX_NESTING) {
      int end = fence.mark() == ':' ? fence.endOfCloser(source, line.start()) : -1;
      return end < 0 ? null : line.verbatimTo(end);
    }
    line.found().markup().add(new Span(line.end(), endOfOptions(source, line.start())));
    SourceLine text =
        content == DirectiveContent.BLOCKS
            ? line.part(OpeningLine.spanOf(opener, "argument"))
            : null;
    return line.opening(new BodyParser(line, fence, text, content == DirectiveContent.GLOSSARY));
  }

  private static int depthOf(OpeningLine line) {
    return line.matched().getMatchedBlockParser() instanceof BodyParser outer ? outer.depth + 1 : 1;
  }

  /** Where the options end that follow the line of an offset. */
  private static int endOfOptions(MarkdownSource source, int offset) {
    int end = source.lineEnd(offset);
    int next = source.textStart(source.nextLine(end));
    if (source.has(YAML_RULE, next)) {
      do {
        next = source.textStart(source.nextLine(next));
      } while (next < source.text.length()
          && !source.has(YAML_RULE, next)
          && source.maySearchOn(1));
      return next < source.text.length() ? source.lineEnd(next) : end;
    }
    // Options of the short kind may follow blank lines.
    while (next < source.text.length() && source.endsLine(next)) {
      end = source.lineEnd(next);
      next = source.textStart(source.nextLine(end));
    }
    int column = next - source.nextLine(end);
    boolean inOptions = false;
    while (next < source.text.length()
        && (source.endOf(OPTION, next) >= 0
            || (inOptions && next - source.nextLine(end) > column))) {
      inOptions = true;
      end = source.lineEnd(next);
      next = source.textStart(source.nextLine(end));
    }
    return end;
  }

  private static final class BodyParser extends SiteBlockParser {
    private final MarkdownSource source;
    private final int depth;
    private final CodeFence fence;
    private final int indent;
    private final int optionsEnd;
    private final boolean hasTerms;

    BodyParser(OpeningLine line, CodeFence fence, @Nullable SourceLine text, boolean hasTerms) {
      super(SiteBlock.Kind.CONTAINER, text);
      this.source = line.source();
      this.depth = depthOf(line);
      this.fence = fence;
      this.indent = line.indent();
      this.optionsEnd = endOfOptions(source, line.start());
      this.hasTerms = hasTerms;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
      int start = lineStart(state) + state.getNextNonSpaceIndex();
      if (state.getIndent() < OpeningLine.CODE_INDENT && fence.isClosedAt(source, start)) {
        return BlockContinue.finished();
      }
      // The terms of a glossary are names, to which roles in any file may point.
      boolean isTerm = hasTerms && state.getIndent() <= indent && !source.has(": ", start);
      if (start < optionsEnd || isTerm) {
        return BlockContinue.atIndex(state.getLine().getContent().length());
      }
      return BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
    }
  }
}
