package dev.reword.grammar.tokens;

import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words that are two tokens: do n't, dog 's, gon na. */
final class Clitics {
  private static final List<String> ENDINGS = List.of("n't", "'s", "'m", "'re", "'ve", "'ll", "'d");

  /** Fused words, and contractions typed without their apostrophe, with a bar at the cut. */
  private static final Map<String, Integer> FUSED =
      cuts(
          """
          can|not gon|na got|ta do|nt does|nt did|nt is|nt are|nt was|nt were|nt has|nt have|nt
          had|nt ca|nt wo|nt sha|nt ai|nt could|nt should|nt would|nt must|nt might|nt need|nt
          i|m i|ve you|re you|ve you|ll you|d we|ve they|re they|ve they|ll they|d he|s she|s he|d
          it|ll that|s that|ll there|s what|s what|re who|s who|ve who|ll where|s how|s could|ve
          should|ve would|ve must|ve might|ve
          """);

  private Clitics() {}

  /** The length of the second token of {@code word}; 0 if the word is one token. */
  static int endingLength(String word) {
    String lower = Text.lower(word).replace('’', '\'');
    for (String ending : ENDINGS) {
      if (lower.endsWith(ending)) {
        return ending.length();
      }
    }
    return FUSED.getOrDefault(lower, 0);
  }

  /** Whether {@code word} is only an ending, as after inline code. */
  static boolean isEnding(String word) {
    return ENDINGS.contains(Text.lower(word).replace('’', '\''));
  }

  private static Map<String, Integer> cuts(String list) {
    Map<String, Integer> cuts = new HashMap<>();
    for (String entry : Text.wordSet(list)) {
      cuts.put(entry.replace("|", ""), entry.length() - entry.indexOf('|') - 1);
    }
    return cuts;
  }
}
