package dev.reword.core.rule;

import java.util.List;

/** What a rule suggests, and which of its suggestions is written. With none, it only reports. */
public record Replacement(List<Template> alternatives, Pick pick) {
  /** Which alternative is written. */
  public enum Pick {
    FIRST,
    RANDOM
  }
}
