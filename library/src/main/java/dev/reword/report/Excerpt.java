package dev.reword.report;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.project.DisplayText;

/**
 * The first line of a match in the source, with what stands around it, made safe for a terminal.
 */
record Excerpt(String before, String match, String after) {
  /** How much of a long line is shown on either side. */
  private static final int CONTEXT = 60;

  static Excerpt of(DisplayText display, int matchStart, int matchEnd) {
    Span line = display.lines().span(display.lines().lineAt(matchStart));
    int start = Math.min(matchStart, line.end());
    int end = Math.min(Math.min(matchEnd, line.end()), start + 2 * CONTEXT);
    int from = Math.max(line.start(), start - CONTEXT);
    int to = Math.min(line.end(), end + CONTEXT);
    return new Excerpt(
        (from > line.start() ? "…" : "") + slice(display, from, start),
        slice(display, start, end),
        slice(display, end, to) + (to < line.end() ? "…" : ""));
  }

  private static String slice(DisplayText display, int start, int end) {
    return TerminalStyle.visible(
        display.text().substring(wholeCharacter(display, start), wholeCharacter(display, end)));
  }

  private static int wholeCharacter(DisplayText display, int offset) {
    return Character.charCount(Text.at(display.text(), offset - 1)) == 2 ? offset - 1 : offset;
  }
}
