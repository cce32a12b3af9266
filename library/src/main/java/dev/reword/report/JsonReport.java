package dev.reword.report;

import dev.reword.core.engine.SourceFinding;
import dev.reword.project.DisplayText;
import dev.reword.project.PlacedFinding;

/** Findings as JSON Lines. */
final class JsonReport implements Report {
  @Override
  public String entry(PlacedFinding placed) {
    DisplayText display = placed.display();
    SourceFinding finding = placed.finding();
    return JsonResults.finding(
            display.json(finding.start()), finding, display.part().origin().offset())
        + "\n";
  }
}
