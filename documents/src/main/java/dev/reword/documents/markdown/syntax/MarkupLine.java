package dev.reword.documents.markdown.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * A line that is markup from end to end, but for the group {@code title} if its pattern has one.
 */
record MarkupLine(String triggers, Pattern pattern) implements BlockConstruct {
  /** {@code <<< @/file} of VitePress. */
  static final MarkupLine CODE_IMPORT =
      new MarkupLine("<", Pattern.compile("<<<[ \\t]*+[@./\\w].*+"));

  /** {@code (label)=} of MyST. */
  static final MarkupLine TARGET = new MarkupLine("(", Pattern.compile("\\([^()]++\\)=[ \\t]*+"));

  /** {@code *[HTML]: Hypertext Markup Language}. */
  static final MarkupLine ABBREVIATION =
      new MarkupLine("*", Pattern.compile("\\*\\[[^]]++] ?:[ \\t]*+(?<title>.*+)"));

  /** {@code @tab Name} and {@code @include "file"} of VuePress and others. */
  static final MarkupLine COMMAND =
      new MarkupLine("@", Pattern.compile("@(?:tab(?::active)?|include|import) .*+"));

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    Matcher matcher = line.matching(pattern);
    if (matcher == null) {
      return null;
    }
    return line.verbatimTo(
        line.end(), matcher.groupCount() == 0 ? null : OpeningLine.spanOf(matcher, "title"));
  }
}
