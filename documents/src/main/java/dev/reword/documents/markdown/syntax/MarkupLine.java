package dev.reword.documents.markdown.syntax;

import java.util.regex.Matcher;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * A line that is markup from end to end, but for the group {@code title} if its pattern has one.
 */
record MarkupLine(String triggers, LazyPattern pattern) implements BlockConstruct {
  /** {@code <<< @/file} of VitePress. */
  static final MarkupLine CODE_IMPORT =
      new MarkupLine("<", new LazyPattern("<<<[ \\t]*+[@./\\w].*+"));

  /** {@code (label)=} of MyST. */
  static final MarkupLine TARGET = new MarkupLine("(", new LazyPattern("\\([^()]++\\)=[ \\t]*+"));

  /** {@code :param name: Text} in MyST's description of an object. */
  static final MarkupLine FIELD =
      new MarkupLine(
          ":",
          new LazyPattern(
              ":(?:param|parameter|arg|argument|key|keyword|[ic]?var|raises?) [^:]++:[ \\t]*+(?<title>.*+)"));

  /** {@code :type name: int}. */
  static final MarkupLine TYPE_FIELD =
      new MarkupLine(":", new LazyPattern(":(?:(?:var)?type [^:]++|rtype):.*+"));

  /** {@code *[HTML]: Hypertext Markup Language}. */
  static final MarkupLine ABBREVIATION =
      new MarkupLine("*", new LazyPattern("\\*\\[[^]]++] ?:[ \\t]*+(?<title>.*+)"));

  /** {@code @tab Name} and {@code @include "file"} of VuePress and others. */
  static final MarkupLine COMMAND =
      new MarkupLine("@", new LazyPattern("@(?:tab(?::active)?|include|import) .*+"));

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
