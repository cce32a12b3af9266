package dev.reword.core.chain;

import dev.reword.core.document.Run;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** Tells Japanese from Chinese, whose characters it shares. */
final class JapaneseText {
  /** How far a sentence is followed beyond a run, in characters. */
  private static final int REACH = 200;

  private JapaneseText() {}

  /**
   * Whether a run is declared to be Japanese, or holds kana. A link or a bold word often has none,
   * so the rest of its sentence counts too, as far as that is in the same declared language.
   */
  static boolean isIn(Run run) {
    String language = run.block().languageAt(run.start());
    if (language.equals("ja") || Text.any(run.text(run.start(), run.end()), JapaneseText::isKana)) {
      return true;
    }
    return !language.equals("zh")
        && (reachesKana(run, run.start() - 1, -1, language)
            || reachesKana(run, run.end() - 1, 1, language));
  }

  private static boolean reachesKana(Run run, int from, int step, String language) {
    String text = run.text();
    for (int at = from; Math.abs(at - from) < REACH; at += step) {
      int c = Text.at(text, at);
      if (c == Characters.NONE || Characters.isLineBreak(c) || "。！？".indexOf(c) >= 0) {
        return false;
      }
      if (isKana(c) && run.block().languageAt(at).equals(language)) {
        return true;
      }
    }
    return false;
  }

  /** Letters only: Chinese also uses the middle dot and the length mark. */
  private static boolean isKana(int c) {
    return (c >= 0x3041 && c <= 0x3096) // hiragana
        || (c >= 0x30A1 && c <= 0x30FA) // katakana
        || (c >= 0x31F0 && c <= 0x31FF) // small katakana
        || (c >= 0xFF66 && c <= 0xFF9D && c != 0xFF70) // half-width katakana
        || (c >= 0x1AFF0 && c <= 0x1B16F); // archaic kana
  }
}
