package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** YAML between two rules further down a document, as Pandoc, slides and components have it. */
final class MetadataBlock implements BlockConstruct {
  private static final LazyPattern RULE = new LazyPattern("(?:---|\\.\\.\\.)[ \\t]*+$");
  private static final LazyPattern KEY = new LazyPattern("[a-z][\\w-]*+:(?:\\s|$)");

  @Override
  public String triggers() {
    return "-";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    if (!source.has("---", line.start())
        || line.followsParagraph()
        || line.matching(RULE) == null) {
      return null;
    }
    int first = source.nextLine(line.start());
    if (source.endOf(KEY, source.textStart(first)) < 0) {
      return null;
    }
    for (int next = first;
        next < source.text.length() && source.maySearchOn(1);
        next = source.nextLine(next)) {
      if (source.endOf(RULE, source.textStart(next)) >= 0) {
        return line.verbatimTo(source.lineEnd(next));
      }
    }
    return null;
  }
}
