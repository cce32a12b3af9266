package dev.reword.core.language;

import dev.reword.core.document.Run;
import dev.reword.core.english.Sentences;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says whether a place in a text is English. Text that shows no sign of another language is. Safe
 * to share.
 */
public final class LanguageDetector {
  /** The tags of English, and those that name no language. */
  private static final Set<String> OPEN_TAGS =
      Set.of("", "en", "eng", "english", "und", "mul", "x");

  /** What is known of the paragraph of a block that was last asked about. */
  private static final class Judged {
    int paragraphStart;
    List<Span> sentences = List.of();
    final Map<Integer, SentenceLanguage> bySentence = new HashMap<>();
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
    if (judged.sentences.isEmpty() || judged.paragraphStart != run.paragraph().start()) {
      judged.paragraphStart = run.paragraph().start();
      judged.sentences = Sentences.in(run.text(), run.paragraph());
      judged.bySentence.clear();
    }
    int found = BinarySearch.firstAtLeast(judged.sentences, Span::end, offset + 1);
    return judged.bySentence.computeIfAbsent(
        Math.min(found, judged.sentences.size() - 1),
        index ->
            new SentenceLanguage(
                run.text(), judged.sentences.get(index), CommonWords.of(platform)));
  }
}
