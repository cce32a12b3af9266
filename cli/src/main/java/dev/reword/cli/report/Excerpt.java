package dev.reword.cli.report;

import dev.reword.cli.console.Style;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;

/**
 * The first line of a match in the source, with what stands around it, made safe for a terminal.
 */
public record Excerpt(String before, String match, String after) {
  /** How much of a long line is shown on either side. */
  private static final int CONTEXT = 60;

  public static Excerpt of(Page page, int matchStart, int matchEnd) {
    Span line = page.lines().span(page.lines().lineAt(matchStart));
    int start = Math.min(matchStart, line.end());
    int end = Math.min(Math.min(matchEnd, line.end()), start + 2 * CONTEXT);
    int from = Math.max(line.start(), start - CONTEXT);
    int to = Math.min(line.end(), end + CONTEXT);
    return new Excerpt(
        (from > line.start() ? "…" : "") + slice(page, from, start),
        slice(page, start, end),
        slice(page, end, to) + (to < line.end() ? "…" : ""));
  }

  private static String slice(Page page, int start, int end) {
    return Style.visible(
        page.text().substring(wholeCharacter(page, start), wholeCharacter(page, end)));
  }

  private static int wholeCharacter(Page page, int offset) {
    return Character.charCount(Text.at(page.text(), offset - 1)) == 2 ? offset - 1 : offset;
  }
}
