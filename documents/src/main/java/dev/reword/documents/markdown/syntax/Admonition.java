package dev.reword.documents.markdown.syntax;

import java.util.regex.Matcher;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * MkDocs's {@code !!! note "Title"}, {@code ??? tip} and {@code === "Tab"}, with an indented body.
 */
final class Admonition implements BlockConstruct {
  private static final LazyPattern OPENER =
      new LazyPattern(
          "(?:!!!|\\?\\?\\?\\+?)(?=[ \\w])[\\w \\t-]*+(?:\"(?<title>.*)\"|.*+)[ \\t]*+|===[!+]{0,2} ++\".*+");

  @Override
  public String triggers() {
    return "!?=";
  }

  @Override
  public boolean mayBeIndentedInParagraph() {
    return true;
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    Matcher opener = line.matching(OPENER);
    if (opener == null) {
      return null;
    }
    SourceLine title = line.part(OpeningLine.spanOf(opener, "title"));
    return line.opening(
        new IndentedBodyParser(
            SiteBlock.Kind.CONTAINER, line.indent() + OpeningLine.CODE_INDENT, title));
  }
}
