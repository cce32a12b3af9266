package dev.reword.core.language;

import dev.reword.core.document.Run;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a place in a text is English. Text that shows no sign of another language is. Safe
 * to share.
 */
public final class LanguageDetector {
  /** The tags of English, and those that name no language. */
  private static final Set<String> OPEN_TAGS =
      Set.of("", "en", "eng", "english", "und", "mul", "x");

  /** The sentence of a block that was last asked about. */
  private static final class Judged {
    @Nullable Span sentence;
    @Nullable SentenceLanguage language;
  }

  private final Platform platform;

  public LanguageDetector(Platform platform) {
    this.platform = platform;
  }

  /** Whether neither the markup nor the words of the sentence show another language. */
  public boolean isEnglishAt(Run run, int offset) {
    return OPEN_TAGS.contains(run.block().languageAt(offset))
        && sentenceAt(run, offset).isEnglishAt(offset);
  }

  private SentenceLanguage sentenceAt(Run run, int offset) {
    Judged judged = run.block().remembered(Judged.class, Judged::new);
    Span sentence = run.block().sentenceAt(run.paragraph(), offset);
    if (judged.language == null || !sentence.equals(judged.sentence)) {
      judged.sentence = sentence;
      judged.language = new SentenceLanguage(run.text(), sentence, CommonWords.of(platform));
    }
    return judged.language;
  }
}
