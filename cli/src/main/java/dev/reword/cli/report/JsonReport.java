package dev.reword.cli.report;

import dev.reword.core.engine.Finding;
import dev.reword.wiring.Reports;

/** Findings as JSON Lines. */
final class JsonReport implements Report {
  @Override
  public String entry(Page page, Finding finding) {
    return Reports.finding(page.json(finding.start()), finding, page.part().origin().offset())
        + "\n";
  }
}
