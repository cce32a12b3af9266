package dev.reword.core.doubt;

import dev.reword.core.language.LanguageDetector;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Doubt;

/** Doubts an edit in a sentence that is not English. */
final class LanguageDoubt implements DoubtCheck {
  private final LanguageDetector detector;

  LanguageDoubt(Platform platform) {
    detector = new LanguageDetector(platform);
  }

  @Override
  public Doubt doubt() {
    return Doubt.LANGUAGE;
  }

  @Override
  public boolean fits(MatchInSentence subject) {
    return !detector.isEnglishAt(subject.match().run(), subject.match().start());
  }
}
