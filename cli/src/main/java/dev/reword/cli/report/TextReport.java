package dev.reword.cli.report;

import dev.reword.cli.console.Style;
import dev.reword.cli.console.Style.Ink;
import dev.reword.core.engine.Finding;
import dev.reword.core.rule.Severity;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;

/** Findings for people: the place and message, then the line with the match marked. */
public record TextReport(Style style) implements Report {
  /** How much of a long line is shown on either side of the match's start and end. */
  private static final int CONTEXT = 60;

  @Override
  public String entry(Page page, Finding finding) {
    Severity severity = finding.rule().severity();
    Ink ink =
        switch (severity) {
          case ERROR -> Ink.RED;
          case WARNING -> Ink.YELLOW;
          case NOTE -> Ink.CYAN;
        };
    String place = Style.visible(page.name()) + ":" + finding.line() + ":" + finding.column() + ":";
    String heading =
        String.join(
            " ",
            style.paint(Ink.BOLD, place),
            style.paint(ink, Text.lower(severity.name()) + ":"),
            Style.visible(Text.unwrapped(finding.message())),
            style.paint(Ink.FAINT, "[" + Style.visible(finding.rule().id()) + "]"));
    return heading + "\n" + excerpt(page, finding, ink) + "\n";
  }

  private String excerpt(Page page, Finding finding, Ink ink) {
    Span line = page.lines().span(finding.line());
    int start = Math.min(finding.start(), line.end());
    int end = Math.min(Math.min(finding.end(), line.end()), start + 2 * CONTEXT);
    int from = Math.max(line.start(), start - CONTEXT);
    int to = Math.min(line.end(), end + CONTEXT);
    String before = (from > line.start() ? "…" : "") + slice(page, from, start);
    String match = slice(page, start, end);
    String after = slice(page, end, to) + (to < line.end() ? "…" : "");
    String number = "%5d | ".formatted(finding.line());
    List<String> suggestions =
        finding.suggestions().stream()
            .map(s -> s.isEmpty() ? "(remove)" : Style.visible(s))
            .toList();
    return style.paint(Ink.FAINT, number)
        + before
        + style.paint(ink, match)
        + after
        + "\n"
        + style.paint(Ink.FAINT, " ".repeat(number.length() - 2) + "| ")
        + " ".repeat(width(before))
        + style.paint(ink, "^".repeat(Math.max(1, width(match))))
        + (suggestions.isEmpty()
            ? ""
            : " " + style.paint(Ink.GREEN, String.join(" | ", suggestions)))
        + (suggestions.isEmpty() || !finding.edits().isEmpty()
            ? ""
            : " (by hand: it would break the markup)")
        + "\n";
  }

  private static String slice(Page page, int start, int end) {
    return Style.visible(
        page.text().substring(wholeCharacter(page, start), wholeCharacter(page, end)));
  }

  private static int wholeCharacter(Page page, int offset) {
    return Character.charCount(Text.at(page.text(), offset - 1)) == 2 ? offset - 1 : offset;
  }

  /** The columns that a terminal gives a text: none for marks, two for East Asian and emoji. */
  private static int width(String text) {
    return text.codePoints()
        .filter(c -> !Characters.isMark(c) && Character.getType(c) != Character.FORMAT)
        .map(c -> isWide(c) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
  }
}
