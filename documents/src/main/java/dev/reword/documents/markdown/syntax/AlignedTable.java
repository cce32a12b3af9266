package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * A grid, simple or multiline table of Pandoc. Its cells are told by their columns, which an edit
 * would shift, so it is left alone.
 */
final class AlignedTable implements BlockConstruct {
  private static final LazyPattern GRID = new LazyPattern("\\+[-=:]{3}[-=:+]*\\+[ \\t]*+");
  private static final LazyPattern COLUMNS = new LazyPattern("-{2,}+ ++-{2}[- ]*+");
  private static final LazyPattern RULE = new LazyPattern("-{3}[- ]*+$");

  @Override
  public String triggers() {
    return "+-";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    if (source.at(line.start() + 1) == ' ') {
      return null;
    }
    if (line.matching(GRID) != null) {
      return line.verbatimTo(source.paragraphEnd(line.start()));
    }
    if (line.matching(COLUMNS) == null || source.isBlankLine(source.nextLine(line.start()))) {
      return null;
    }
    List<SourceLine> header = line.matched().getParagraphLines().getLines();
    SourceSpan top = header.isEmpty() ? null : header.get(0).getSourceSpan();
    int start = top == null ? line.start() : top.getInputIndex();
    line.found().protect(start, line.start());
    int above = Text.skipBack(source.text, start, 0, Characters::isSpace);
    boolean hasTopRule = top == null || source.has("---", above - "---".length());
    return line.verbatimTo(
        hasTopRule ? endOfRuledRows(source, line.start()) : source.paragraphEnd(line.start()));
  }

  /** Below a top rule, rows may have blank lines between them, and end at another rule. */
  private static int endOfRuledRows(MarkdownSource source, int from) {
    for (int next = source.nextLine(from);
        next < source.text.length() && source.at(next) != '#' && source.maySearchOn(1);
        next = source.nextLine(next)) {
      if (source.endOf(RULE, source.textStart(next)) >= 0) {
        return source.lineEnd(next);
      }
    }
    return source.paragraphEnd(from);
  }
}
