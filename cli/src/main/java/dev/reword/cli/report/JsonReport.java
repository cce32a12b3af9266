package dev.reword.cli.report;

import dev.reword.core.engine.Finding;
import dev.reword.formats.tree.Json;
import dev.reword.wiring.Reports;

/** Findings as JSON Lines. */
final class JsonReport implements Report {
  @Override
  public String entry(Page page, Finding finding) {
    return Reports.finding(Json.of("file", page.name()), finding) + "\n";
  }
}
