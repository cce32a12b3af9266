package dev.reword.formats.reading;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.tree.Node;
import java.util.List;

/** Tells a lexicon of the generator from a rule file, which may have its keys as words. */
public final class LexiconDetection {
  private static final List<String> TABLES =
      List.of(
          "termSets",
          "patterns",
          "distributions",
          "archetypes",
          "constraints",
          "correlations",
          "invariants",
          "relations",
          "outputTransforms");
  private static final int LONGEST_LANGUAGE_CODE = 3;

  private LexiconDetection() {}

  /**
   * It has an id and a language, and either a lexicon's tables or a language code such as en-GB.
   */
  public static boolean isLexicon(Node.Mapping root) {
    Node language = root.get("language");
    if (!root.hasText("id") || language == null || !language.isText()) {
      return false;
    }
    int codeLength =
        Text.skip(language.text(), 0, language.text().length(), Characters::isAsciiLetterOrDigit);
    return (codeLength > 0 && codeLength <= LONGEST_LANGUAGE_CODE)
        || TABLES.stream().anyMatch(key -> root.has(key) && !root.hasText(key));
  }
}
