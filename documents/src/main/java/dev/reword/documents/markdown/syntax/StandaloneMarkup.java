package dev.reword.documents.markdown.syntax;

import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/** An inline construct that fills its line or runs over several, such as a shortcode. */
record StandaloneMarkup(InlineConstructs constructs) implements BlockConstruct {
  @Override
  public String triggers() {
    return "{<";
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    SiteMarkup markup =
        line.followsParagraph() ? null : constructs.recognise(line.source(), line.start());
    if (markup == null || (markup.end() < line.end() && !line.source().endsLine(markup.end()))) {
      return null;
    }
    line.found().add(markup, markup.end());
    return line.verbatimTo(markup.end());
  }
}
