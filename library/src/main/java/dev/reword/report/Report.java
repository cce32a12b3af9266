package dev.reword.report;

import dev.reword.project.PlacedFinding;

/** One way to print findings. */
public interface Report {
  /** The formats of {@code check}. */
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB;

    public Report open(TerminalStyle style, String version, RepositoryPaths paths) {
      return switch (this) {
        case TEXT -> new TextReport(style);
        case JSON -> new JsonReport();
        case SARIF -> new SarifReport(version, paths);
        case GITHUB -> new GithubReport(paths);
      };
    }
  }

  /** What is printed before all findings. */
  default String opening() {
    return "";
  }

  /** What is printed for one finding. Findings come in order, from one thread. */
  String entry(PlacedFinding placed);

  /** What is printed after all findings. */
  default String closing() {
    return "";
  }
}
