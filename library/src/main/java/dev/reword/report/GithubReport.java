package dev.reword.report;

import dev.reword.core.engine.SourceFinding;
import dev.reword.project.DisplayText;
import dev.reword.project.PlacedFinding;
import java.util.ArrayList;
import java.util.List;

/** Findings as the workflow commands that GitHub Actions shows as annotations. */
record GithubReport(RepositoryPaths paths) implements Report {
  @Override
  public String entry(PlacedFinding placed) {
    DisplayText display = placed.display();
    SourceFinding finding = placed.finding();
    String command =
        switch (finding.rule().severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case NOTE -> "notice";
        };
    String message = finding.withDoubt(finding.message());
    int endLine = display.lines().lineAt(finding.end());
    List<String> properties = new ArrayList<>();
    properties.add("file=" + property(paths.nameOf(display.source())));
    String title = "title=" + property(finding.rule().id());
    if (display.view() != null) {
      return "::"
          + command
          + " "
          + properties.get(0)
          + ","
          + title
          + "::"
          + data(display.placeInArchive(finding.start()) + ": " + message)
          + "\n";
    }
    properties.add("line=" + finding.line());
    properties.add("col=" + finding.column());
    properties.add("endLine=" + endLine);
    if (endLine == finding.line()) {
      properties.add("endColumn=" + display.lines().columnAt(finding.end()));
    }
    properties.add(title);
    return "::" + command + " " + String.join(",", properties) + "::" + data(message) + "\n";
  }

  private static String data(String text) {
    return TerminalStyle.visible(
        text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
