package dev.reword.formats.reading;

import dev.reword.core.pattern.PatternLanguage;
import dev.reword.core.pattern.SpanPattern;

/** The pattern languages, which need the tagger and so are supplied from outside. */
public record PatternLanguages(PatternLanguage matchSyntax, ReplacyCompiler replacy) {
  /** For a place where the grammar does not run. */
  public static final PatternLanguages NONE =
      new PatternLanguages(
          PatternLanguage.NONE, (rule, options, warnings) -> new SpanPattern.Uncompiled(""));
}
