package dev.reword.cli.report;

import dev.reword.cli.console.TerminalStyle;
import dev.reword.core.engine.SourceFinding;

/** One way to print findings. */
public interface Report {
  /** The formats of {@code check}. */
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB;

    public Report open(TerminalStyle style, String version) {
      return switch (this) {
        case TEXT -> new TextReport(style);
        case JSON -> new JsonReport();
        case SARIF -> new SarifReport(version);
        case GITHUB -> new GithubReport();
      };
    }
  }

  /** What is printed before all findings. */
  default String opening() {
    return "";
  }

  /** What is printed for one finding. Findings come in order, from one thread. */
  String entry(DisplayText display, SourceFinding finding);

  /** What is printed after all findings. */
  default String closing() {
    return "";
  }
}
