package dev.reword.cli.report;

import dev.reword.core.engine.Finding;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Text;
import dev.reword.formats.tree.Json;
import java.util.ArrayList;
import java.util.List;

/** Findings as JSON Lines. */
final class JsonReport implements Report {
  @Override
  public String entry(Page page, Finding finding) {
    List<Json> edits = new ArrayList<>();
    for (Edit edit : finding.edits()) {
      edits.add(Json.of("start", edit.start()).and("end", edit.end()).and("text", edit.text()));
    }
    return Json.of("file", page.name())
            .and("line", finding.line())
            .and("column", finding.column())
            .and("start", finding.start())
            .and("end", finding.end())
            .and("rule", finding.rule().id())
            .and("severity", Text.lower(finding.rule().severity().name()))
            .and("message", finding.message())
            .and("text", finding.text())
            .and("suggestions", finding.suggestions())
            .and("edits", edits)
            .and("properties", finding.rule().properties())
        + "\n";
  }
}
