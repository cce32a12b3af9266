package dev.reword.cli.report;

import dev.reword.core.text.Lines;

/** The document that findings are about. */
public record Page(String name, String text, Lines lines) {
  public Page(String name, String text) {
    this(name, text, new Lines(text));
  }
}
