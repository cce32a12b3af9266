package dev.reword.core.shape;

import dev.reword.core.rule.Shaping;

/** A hit, and the suggestion that is to be written for it. */
public record Choice(Hit hit, Suggestion suggestion) {
  boolean deletesWord() {
    return suggestion.text().isEmpty() && hit.rule().shaping().mends(Shaping.Repair.DELETION);
  }
}
