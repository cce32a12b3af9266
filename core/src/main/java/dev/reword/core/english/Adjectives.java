package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The comparatives and superlatives of lower-case adjectives. */
final class Adjectives {
  static final Map<String, String> IRREGULAR_COMPARATIVES =
      Endings.pairs(
          "good/better bad/worse far/farther well/better little/less many/more much/more");
  static final Map<String, String> IRREGULAR_SUPERLATIVES =
      Endings.pairs("good/best bad/worst far/farthest well/best little/least many/most much/most");

  private static final Set<String> ALSO_SHORT =
      Text.wordSet(
          "simple gentle humble noble subtle narrow shallow clever quiet unhappy unlucky untidy");
  private static final Set<String> NEVER_SHORT =
      Text.wordSet("real right wrong fun ill prone just");

  private Adjectives() {}

  /** The word that makes a form of a long adjective: more or most. */
  static String adverb(Form form) {
    return form == Form.JJR ? "more" : "most";
  }

  /** The form as one word; null if it takes more or most. */
  static @Nullable String oneWord(String adjective, Form form) {
    String irregular =
        (form == Form.JJR ? IRREGULAR_COMPARATIVES : IRREGULAR_SUPERLATIVES).get(adjective);
    if (irregular != null) {
      return irregular;
    }
    return isShort(adjective) ? withEnding(adjective, form) : null;
  }

  static String withEnding(String adjective, Form form) {
    return stem(adjective) + (form == Form.JJR ? "er" : "est");
  }

  private static String stem(String adjective) {
    if (adjective.endsWith("e")) {
      return Endings.cut(adjective, 1);
    }
    if (Endings.endsInConsonantY(adjective) && !List.of("shy", "sly").contains(adjective)) {
      return Endings.cut(adjective, 1) + "i";
    }
    boolean doubles = Endings.canDouble(adjective) && Endings.syllables(adjective) == 1;
    return doubles ? Endings.doubled(adjective) : adjective;
  }

  private static boolean isShort(String adjective) {
    if (NEVER_SHORT.contains(adjective)
        || adjective.contains("-")
        || (adjective.length() >= 5 && adjective.endsWith("ed"))) {
      return false;
    }
    int syllables = Endings.syllables(adjective);
    return syllables == 1
        || (syllables == 2 && Endings.endsInConsonantY(adjective))
        || ALSO_SHORT.contains(adjective);
  }
}
