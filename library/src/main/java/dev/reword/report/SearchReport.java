package dev.reword.report;

import dev.reword.core.engine.PatternSearch;
import dev.reword.formats.tree.Json;
import dev.reword.io.Output;
import dev.reword.project.DisplayText;
import dev.reword.project.DocumentSearch;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Prints the matches of a search, or only how many each document has.
 *
 * @param namesFiles whether a count in text stands behind the name of its file
 */
public record SearchReport(
    Output out, TerminalStyle style, Format format, boolean onlyCounts, boolean namesFiles)
    implements DocumentSearch.Receiver {

  /** The forms of the output. */
  public enum Format {
    TEXT,
    JSON
  }

  @Override
  public void found(DisplayText display, List<PatternSearch.Occurrence> matches) {
    if (!onlyCounts) {
      out.print(
          matches.stream()
              .map(
                  match ->
                      (format == Format.JSON ? json(display, match) : line(display, match)) + "\n")
              .collect(Collectors.joining()));
    }
  }

  @Override
  public void finished(String name, long matchCount) {
    if (onlyCounts && format == Format.JSON) {
      out.print(Json.of("file", name).and("count", matchCount) + "\n");
    } else if (onlyCounts) {
      out.print((namesFiles ? TerminalStyle.visible(name) + ":" : "") + matchCount + "\n");
    }
  }

  private static String json(DisplayText display, PatternSearch.Occurrence match) {
    return JsonResults.match(
            display.json(match.start()), match, display.lines(), display.part().origin().offset())
        .toString();
  }

  private String line(DisplayText display, PatternSearch.Occurrence match) {
    Excerpt excerpt = Excerpt.of(display, match.start(), match.end());
    String place = TerminalStyle.visible(display.place(match.start())) + ":";
    return style.paint(TerminalStyle.Colour.CYAN, place)
        + " "
        + excerpt.before()
        + style.paint(TerminalStyle.Colour.RED, excerpt.match())
        + excerpt.after();
  }
}
