package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.CurrentPlatform;
import java.util.List;

/** Lists the checks that take the tagger. */
public final class GrammarDoubts {
  private static final EnglishUsage USAGE = new EnglishUsage(CurrentPlatform.get());

  private GrammarDoubts() {}

  /** None of them loads a model or a table before a match needs it. */
  public static List<DoubtCheck> checks() {
    Auxiliaries auxiliaries = new Auxiliaries(USAGE.words);
    return List.of(
        new LoweredNameDoubt(),
        new EverydayWordDoubt(),
        new HelpingVerbDoubt(USAGE),
        new CloseTagDoubt(auxiliaries),
        new PastFormDoubt(auxiliaries),
        new ContradictedTagDoubt(USAGE),
        new ComplementDoubt(USAGE),
        new IdiomDoubt(new WordSets(CurrentPlatform.get(), "idioms.txt")),
        new CompoundDoubt(),
        new CountabilityDoubt(USAGE),
        new ContractionDoubt(USAGE),
        new DeletionDoubt(USAGE),
        new AgreementDoubt(),
        new PersonificationDoubt(USAGE.words));
  }
}
