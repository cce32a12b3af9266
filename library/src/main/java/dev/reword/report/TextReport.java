package dev.reword.report;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.project.DisplayText;
import dev.reword.project.PlacedFinding;
import dev.reword.report.TerminalStyle.Colour;
import java.util.List;
import java.util.Locale;

/** Findings for people: the place and message, then the line with the match marked. */
public record TextReport(TerminalStyle style) implements Report {

  @Override
  public String entry(PlacedFinding placed) {
    DisplayText display = placed.display();
    SourceFinding finding = placed.finding();
    RuleSeverity severity = finding.rule().severity();
    Colour colour =
        switch (severity) {
          case ERROR -> Colour.RED;
          case WARNING -> Colour.YELLOW;
          case NOTE -> Colour.CYAN;
        };
    String place = TerminalStyle.visible(display.place(finding.start())) + ":";
    String heading =
        String.join(
            " ",
            style.paint(Colour.BOLD, place),
            style.paint(colour, Text.lower(severity.name()) + ":"),
            TerminalStyle.visible(Text.unwrapped(finding.withDoubt(finding.message()))),
            style.paint(Colour.FAINT, "[" + TerminalStyle.visible(finding.rule().id()) + "]"));
    return heading + "\n" + excerpt(display, finding, colour) + "\n";
  }

  private String excerpt(DisplayText display, SourceFinding finding, Colour colour) {
    Excerpt excerpt = Excerpt.of(display, finding.start(), finding.end());
    String before = excerpt.before();
    String match = excerpt.match();
    String number = String.format(Locale.ROOT, "%5d | ", finding.line());
    List<String> suggestions =
        finding.suggestions().stream()
            .map(s -> s.isEmpty() ? "(remove)" : TerminalStyle.visible(s))
            .toList();
    return style.paint(Colour.FAINT, number)
        + before
        + style.paint(colour, match)
        + excerpt.after()
        + "\n"
        + style.paint(Colour.FAINT, " ".repeat(number.length() - 2) + "| ")
        + " ".repeat(width(before))
        + style.paint(colour, "^".repeat(Math.max(1, width(match))))
        + (suggestions.isEmpty()
            ? ""
            : " " + style.paint(Colour.GREEN, String.join(" | ", suggestions)))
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
