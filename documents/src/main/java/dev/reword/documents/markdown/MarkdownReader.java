package dev.reword.documents.markdown;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.text.Lines;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.html.CollectedProse;
import java.util.List;

/** Reads CommonMark with tables, strikethrough, task lists, footnotes and front matter. */
public final class MarkdownReader implements DocumentReader {
  public static MarkdownReader ofMdx() {
    return new MarkdownReader();
  }

  @Override
  public Document read(String source) {
    CollectedProse prose = new BlockWalker(source, frontMatterEnd(source)).walk();
    SiteSyntax.protect(prose.blocks());
    return prose.toDocument();
  }

  @Override
  public MarkupSkipper markup() {
    return MarkdownSkipper.INSTANCE;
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

  /** The Markdown of a paragraph that reads as {@code text}, escaped as any new text is. */
  public static String paragraphOf(String text) {
    String placeholder = "x";
    List<TextEdit> edits =
        new MarkdownReader()
            .read(placeholder)
            .blocks()
            .get(0)
            .write(List.of(new BlockEdit(0, 1, text)));
    return edits == null ? MarkdownEscaper.escapeFully(text) : TextEdit.splice(placeholder, edits);
  }
}
