package dev.reword.cli.report;

import dev.reword.core.engine.SourceFinding;
import dev.reword.wiring.JsonResults;

/** Findings as JSON Lines. */
final class JsonReport implements Report {
  @Override
  public String entry(DisplayText display, SourceFinding finding) {
    return JsonResults.finding(
            display.json(finding.start()), finding, display.part().origin().offset())
        + "\n";
  }
}
