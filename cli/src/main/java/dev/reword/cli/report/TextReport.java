package dev.reword.cli.report;

import dev.reword.cli.console.Style;
import dev.reword.cli.console.Style.Ink;
import dev.reword.core.engine.Finding;
import dev.reword.core.rule.Severity;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;

/** Findings for people: the place and message, then the line with the match marked. */
public record TextReport(Style style) implements Report {

  @Override
  public String entry(Page page, Finding finding) {
    Severity severity = finding.rule().severity();
    Ink ink =
        switch (severity) {
          case ERROR -> Ink.RED;
          case WARNING -> Ink.YELLOW;
          case NOTE -> Ink.CYAN;
        };
    String place = Style.visible(page.place(finding.start())) + ":";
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
    Excerpt excerpt = Excerpt.of(page, finding.start(), finding.end());
    String before = excerpt.before();
    String match = excerpt.match();
    String number = "%5d | ".formatted(finding.line());
    List<String> suggestions =
        finding.suggestions().stream()
            .map(s -> s.isEmpty() ? "(remove)" : Style.visible(s))
            .toList();
    return style.paint(Ink.FAINT, number)
        + before
        + style.paint(ink, match)
        + excerpt.after()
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
