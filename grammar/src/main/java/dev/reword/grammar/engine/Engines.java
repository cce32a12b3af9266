package dev.reword.grammar.engine;

import dev.reword.core.engine.Engine;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.rule.RuleSet;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.doubt.GrammarDoubts;

/** Compiles rule sets with the English tagger and its doubts. */
public final class Engines {
  private Engines() {}

  public static Engine compile(RuleSet rules) {
    return new Engine(
        rules, CurrentPlatform.get(), () -> EnglishTagger.INSTANCE, () -> GrammarDoubts.checks());
  }
}
