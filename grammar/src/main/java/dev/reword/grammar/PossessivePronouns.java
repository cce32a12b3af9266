package dev.reword.grammar;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/**
 * Tells "her coat" from "saw her", and "his coat" from "it is his", where the next word leaves no
 * doubt.
 */
final class PossessivePronouns {
  private static final Set<String> NEVER_OWNED =
      Text.wordSet("DT IN TO RP CC PRP PRP$ WRB WP WDT MD . , : '' -RRB- EX");
  private static final Set<String> AFTER_OBJECT =
      Text.wordSet(
          "is was are were has had again too here there now away today yesterday tomorrow");
  private static final Set<String> AFTER_OWNER = Text.wordSet("own every");
  private static final Set<String> TWO_OBJECTS =
      Text.wordSet(
          "give gives gave given giving send sends sent tell tells told show shows showed offer offered wish wished let lets make makes made making help helped call called");

  private PossessivePronouns() {}

  /**
   * The tag for the word at an index: {@code PRP$} for an owner, {@code PRP} for any other his or
   * her.
   */
  static String corrected(List<String> words, List<String> tags, int index) {
    String word = Text.lower(words.get(index));
    if (!word.equals("his") && !word.equals("her")) {
      return tags.get(index);
    }
    String next = index + 1 < words.size() ? Text.lower(words.get(index + 1)) : "";
    String nextTag = index + 1 < words.size() ? tags.get(index + 1) : ".";
    String third = index + 2 < words.size() ? tags.get(index + 2) : ".";
    if (AFTER_OWNER.contains(next)
        || third.equals("HYPH")
        || ((nextTag.equals("CC") || next.equals("/"))
            && third.equals("PRP$")
            && word.equals("his"))) {
      return "PRP$";
    }
    if (NEVER_OWNED.contains(nextTag) || AFTER_OBJECT.contains(next)) {
      return "PRP";
    }
    if (word.equals("her") && isOnlyDescribed(tags, index)) {
      return "PRP";
    }
    boolean afterVerbOfGiving = index > 0 && TWO_OBJECTS.contains(Text.lower(words.get(index - 1)));
    return word.equals("his") || (nextTag.startsWith("NN") && !afterVerbOfGiving)
        ? "PRP$"
        : tags.get(index);
  }

  /** Whether adjectives follow with no noun after them, as in "made her happy". */
  private static boolean isOnlyDescribed(List<String> tags, int index) {
    int next = index + 1;
    while (next < tags.size()
        && (List.of("RB", "JJ").contains(tags.get(next)) || continuesAdjectives(tags, next))) {
      next++;
    }
    return next > index + 1 && (next == tags.size() || NEVER_OWNED.contains(tags.get(next)));
  }

  private static boolean continuesAdjectives(List<String> tags, int index) {
    return List.of(",", "CC").contains(tags.get(index))
        && index + 1 < tags.size()
        && List.of("RB", "JJ", "VBN", "VBG").contains(tags.get(index + 1));
  }
}
