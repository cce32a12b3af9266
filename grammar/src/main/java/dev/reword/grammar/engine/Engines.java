package dev.reword.grammar.engine;

import dev.reword.core.engine.Engine;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.RuleSet;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.doubt.GrammarDoubts;

/** Compiles rule sets for the JVM. */
public final class Engines {
  private Engines() {}

  public static Engine compile(RuleSet rules) {
    return new Engine(
        rules, JvmPlatform.INSTANCE, () -> EnglishTagger.INSTANCE, () -> GrammarDoubts.checks());
  }
}
