package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** {@code --8<-- "file"} of MkDocs, or the names of files between two such marks. */
final class SnippetInclude implements BlockConstruct {
  private static final LazyPattern MARK = new LazyPattern(";*+-++8<-++");

  @Override
  public String triggers() {
    return "-;";
  }

  @Override
  public boolean mayBeIndented() {
    return true;
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    int markEnd = source.at(line.start() + 1) == ' ' ? -1 : source.endOf(MARK, line.start());
    if (markEnd < 0) {
      return null;
    }
    int closer =
        source.endsLine(markEnd) ? source.endOfCloser("-8<-", markEnd, source.text.length()) : -1;
    return line.verbatimTo(closer < 0 ? line.end() : source.lineEnd(closer));
  }
}
