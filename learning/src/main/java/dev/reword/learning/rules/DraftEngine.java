package dev.reword.learning.rules;

import dev.reword.core.engine.Engine;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.Settings;
import dev.reword.grammar.engine.Engines;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.List;

/** Compiles drafts by way of the very rule file that would be printed for them. */
final class DraftEngine {
  private DraftEngine() {}

  static Engine of(List<RuleDraft> drafts) {
    RuleFileText file = new RuleFileText();
    for (RuleDraft draft : drafts) {
      file.add("", draft.keys(), List.of());
      draft.shieldRules().forEach(shield -> file.add("", shield.keys(), List.of()));
    }
    RuleLoader loader =
        new RuleLoader(
            JvmPlatform.INSTANCE,
            new PatternLanguages(MatchSyntax.STANDARD, PatternLanguages.NONE.replacy()),
            Settings.NONE,
            "",
            warning -> {});
    loader.add(RuleFile.ofText("learnt.yml", file.toString()), null, RuleFileFetcher.NOTHING);
    return Engines.compile(loader.finish());
  }
}
