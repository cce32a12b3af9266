package dev.reword.core.doubt;

import dev.reword.core.rule.Doubt;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/** Two different words that are joined would become the same: "policemen and policewomen". */
final class CollisionDoubt implements DoubtCheck {
  private static final Set<String> JOINERS = Text.wordSet("and or nor");

  /** These may be said again before the second word: "for a policeman or for a policewoman". */
  private static final Set<String> REPEATED =
      Text.wordSet("a an the to for of by with in every each");

  private static final int LONGEST_JOIN = 30;

  @Override
  public Doubt doubt() {
    return Doubt.COLLISION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    return !match.replacement().isEmpty()
        && (collidesWithMatch(match, -1) || collidesWithMatch(match, 1) || collidesWithText(match));
  }

  private static boolean collidesWithMatch(MatchInSentence match, int direction) {
    Match own = match.match();
    Match other = match.neighbour(direction);
    return other != null
        && !other.suggestions().isEmpty()
        && other.chosen().text().equalsIgnoreCase(match.replacement())
        && !other.matched().equalsIgnoreCase(own.matched())
        && joins(
            match.text(), Math.min(own.end(), other.end()), Math.max(own.start(), other.start()));
  }

  /** The other word may be the replacement already: "chairs and chairmen". */
  private static boolean collidesWithText(MatchInSentence match) {
    String text = match.text();
    String written = match.replacement();
    Match own = match.match();
    if (written.equalsIgnoreCase(match.matched())) {
      return false;
    }
    for (int gap = 1; gap <= LONGEST_JOIN; gap++) {
      if ((Text.hasWordAt(text, own.end() + gap, written)
              && joins(text, own.end(), own.end() + gap))
          || (Text.hasWordAt(text, own.start() - gap - written.length(), written)
              && joins(text, own.start() - gap, own.start()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean joins(String text, int start, int end) {
    if (end <= start || end - start > LONGEST_JOIN) {
      return false;
    }
    String between = Text.trim(Text.lower(text.substring(start, end)));
    List<String> words =
        List.copyOf(Text.wordSet(between.replace(',', ' ').replace('/', ' ').replace("&", "and")));
    boolean joined =
        between.equals("/")
            || between.equals(",")
            || (!words.isEmpty() && JOINERS.contains(words.get(0)));
    return joined
        && words.stream().allMatch(word -> JOINERS.contains(word) || REPEATED.contains(word));
  }
}
