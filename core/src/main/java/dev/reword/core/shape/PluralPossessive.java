package dev.reword.core.shape;

import dev.reword.core.english.Form;
import dev.reword.core.language.CommonWords;
import dev.reword.core.match.PossessiveRepair;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;

/** Mends the possessive ending after a replacement whose number only its spelling shows. */
final class PluralPossessive {
  private static final Set<String> SINGULARS_IN_S =
      Text.wordSet(
          "alias atlas bias canvas chaos cosmos ethos gas lens pancreas rhinoceros thermos");
  private static final Set<String> PLURALS_IN_US_OR_IS =
      Text.wordSet(
          "alibis bikinis bureaus emojis emus gurus haikus kiwis menus rabbis skis taxis wikis");
  private static final Set<String> PLURALS_WITHOUT_S = Text.wordSet("children men people women");

  /** After these, 's is a verb. */
  private static final Set<String> PRONOUNS =
      Text.wordSet("he she it that there here what who where how let");

  private final Platform platform;

  PluralPossessive(Platform platform) {
    this.platform = platform;
  }

  /** The edit, if any, of the ending that follows the match. */
  List<TextEdit> after(Match match) {
    ReplacementText wording = match.chosen().wording();
    String noun = lastWord(wording.text());
    String old = Text.lower(lastWord(match.matched()));
    boolean mendedByRule =
        wording.related().stream().anyMatch(edit -> edit.start() == match.end() + 1);
    if (noun.isEmpty() || mendedByRule || PRONOUNS.contains(old) || Text.lower(noun).equals(old)) {
      return List.of();
    }
    Form form = isPlural(noun, old) ? Form.NNS : Form.NN;
    return PossessiveRepair.mended(match.run(), match.end(), form, Text.lower(noun));
  }

  private boolean isPlural(String noun, String old) {
    String lower = Text.lower(noun);
    if (!lower.endsWith("s") || lower.endsWith("ss") || SINGULARS_IN_S.contains(lower)) {
      return false;
    }
    String stem = noun.substring(0, noun.length() - 1);
    if (PLURALS_WITHOUT_S.contains(old)
        || PLURALS_IN_US_OR_IS.contains(lower)
        || (noun.endsWith("s") && Capitals.isAllCapitals(stem))) {
      return true;
    }
    if (Text.any(noun, Characters::isCapital)) {
      // A name such as James is singular.
      return CommonWords.of(platform).isContentWord(Text.lower(stem));
    }
    return !lower.endsWith("us") && !lower.endsWith("is");
  }

  private static String lastWord(String text) {
    return text.substring(Text.skipBack(text, text.length(), 0, Characters::isLetter));
  }
}
