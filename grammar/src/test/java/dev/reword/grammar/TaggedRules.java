package dev.reword.grammar;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.TestRewriter;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.Settings;
import dev.reword.grammar.doubt.GrammarDoubts;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import dev.reword.grammar.replacy.Replacy;
import dev.reword.grammar.replacy.ReplacyExtensions;
import java.util.Map;
import java.util.function.Consumer;

/** Reads rules with the token patterns and the tagger of this module. */
public final class TaggedRules {
  private TaggedRules() {}

  /** Rules in YAML's flow style, without the brackets of their list. */
  public static TestRewriter rules(String rules) {
    return ofFiles("rules", "rules: [" + rules + "]");
  }

  public static TestRewriter packs(String... names) {
    RuleLoader loader = loader(Map.of(), warning -> {});
    for (String name : names) {
      loader.addPack("pack:" + name);
    }
    return TestRewriter.of(loader, () -> EnglishTagger.INSTANCE, GrammarDoubts.checks());
  }

  /** The rules of a pack, not compiled. */
  public static RuleSet packRules(String name) {
    RuleLoader loader = loader(Map.of(), warning -> {});
    loader.addPack("pack:" + name);
    return loader.finish();
  }

  public static TestRewriter ofFiles(String... namesAndTexts) {
    return ofFiles(Map.of(), warning -> {}, namesAndTexts);
  }

  public static TestRewriter ofFiles(
      Map<String, String> settings, Consumer<String> warnings, String... namesAndTexts) {
    return TestRewriter.of(
        loader(settings, warnings),
        () -> EnglishTagger.INSTANCE,
        GrammarDoubts.checks(),
        namesAndTexts);
  }

  private static RuleLoader loader(Map<String, String> settings, Consumer<String> warnings) {
    PatternLanguages languages =
        new PatternLanguages(MatchSyntax.STANDARD, new Replacy(ReplacyExtensions.NONE));
    return new RuleLoader(JvmPlatform.INSTANCE, languages, Settings.of(settings), "", warnings);
  }
}
