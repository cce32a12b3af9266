package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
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
        || (line.followsParagraph() && !interrupts(line))) {
      return null;
    }
    String text = source.text.substring(line.start() + 1, line.end());
    line.found().add(SiteMarkup.comment(line.start(), line.end(), text), line.end());
    return line.verbatimTo(line.end());
  }

  /** After a number it is a percent sign that has been wrapped. */
  private static boolean interrupts(OpeningLine line) {
    MarkdownSource source = line.source();
    int above = Text.skipBack(source.text, line.lineStart(), 0, Characters::isSpace);
    return source.at(line.start() + 1) == ' ' && !Characters.isDigit(source.before(above));
  }
}
