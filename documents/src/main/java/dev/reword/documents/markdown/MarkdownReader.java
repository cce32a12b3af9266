package dev.reword.documents.markdown;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.Lines;
import dev.reword.documents.html.Prose;

/** Reads CommonMark with tables, strikethrough, task lists, footnotes and front matter. */
public final class MarkdownReader implements DocumentReader {
  @Override
  public Document read(String source) {
    Prose prose = new BlockWalker(source, frontMatterEnd(source)).walk();
    Extensions.protect(prose.blocks());
    return prose.toDocument();
  }

  /** The parser's own extension takes a whole document for front matter if it is never closed. */
  private static int frontMatterEnd(String source) {
    int end = Lines.endOfLine(source, 0);
    String fence = source.substring(0, end).stripTrailing();
    while ((fence.equals("---") || fence.equals("+++")) && end < source.length()) {
      int start = Lines.afterBreak(source, end);
      end = Lines.endOfLine(source, start);
      if (source.substring(start, end).stripTrailing().equals(fence)) {
        return end;
      }
    }
    return 0;
  }
}
