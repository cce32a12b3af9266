package dev.reword.cli.report;

import dev.reword.cli.console.Style;
import dev.reword.core.engine.Finding;

/** One way to print findings. */
public interface Report {
  /** The formats of {@code check}. */
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB;

    public Report open(Style style, String version) {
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
  String entry(Page page, Finding finding);

  /** What is printed after all findings. */
  default String closing() {
    return "";
  }
}
