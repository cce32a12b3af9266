package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** A line of comment in MyST, or of Pandoc's title block. */
final class PercentComment implements BlockConstruct {
  @Override
  public String triggers() {
    return "%";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    MarkdownSource source = line.source();
    if (source.at(line.start() + 1) == '%'
        || source.at(line.start() + 1) == '}'
        || line.followsParagraph()) {
      return null;
    }
    String text = source.text.substring(line.start() + 1, line.end());
    line.found().add(SiteMarkup.comment(line.start(), line.end(), text), line.end());
    return line.verbatimTo(line.end());
  }
}
