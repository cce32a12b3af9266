package dev.reword.formats.reading;

import dev.reword.core.pattern.PatternLanguage;
import dev.reword.core.pattern.SpanPattern;

/** The pattern languages, which need the tagger and so are supplied from outside. */
public record Grammar(PatternLanguage matchSyntax, SpanLanguage replacy) {
  /** For a place where the grammar does not run. */
  public static final Grammar NONE =
      new Grammar(
          PatternLanguage.NONE, (rule, options, warnings) -> new SpanPattern.Uncompiled(""));
}
