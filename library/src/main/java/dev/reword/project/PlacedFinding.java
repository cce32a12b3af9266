package dev.reword.project;

import dev.reword.core.engine.SourceFinding;
import java.util.List;

/** A finding with the text in which it is shown. Its offsets and edits are those of that text. */
public record PlacedFinding(DisplayText display, SourceFinding finding) {
  public String ruleId() {
    return finding.rule().id();
  }

  /** The name of a constant of {@link dev.reword.Severity}. */
  public String severityName() {
    return finding.rule().severity().name();
  }

  /** Whether it is doubted, so that only a choice of its own makes its edit. */
  public boolean isHeld() {
    return finding.held();
  }

  public List<String> suggestions() {
    return finding.suggestions();
  }
}
