package dev.reword.core.pattern;

import java.util.List;

/** Compiles patterns of match syntax. Immutable. */
public interface PatternLanguage {
  /** For a place where the grammar does not run, and rules are only listed. */
  PatternLanguage NONE =
      new PatternLanguage() {
        @Override
        public TokenPattern compile(String pattern) {
          return new TokenPattern.Uncompiled(pattern);
        }

        @Override
        public PatternLanguage withTag(String name, List<TokenPattern> patterns) {
          return this;
        }
      };

  /**
   * Compiles a pattern.
   *
   * @throws PatternFault if it is malformed
   */
  TokenPattern compile(String pattern);

  /** The language in which every term of every match of the patterns also has a tag. */
  PatternLanguage withTag(String name, List<TokenPattern> patterns);
}
