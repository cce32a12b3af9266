package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.english.WordSets;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells where a space or a hyphen makes other words: "set up" is a verb and "setup" a noun, and to
 * "re-sign" is not to "resign".
 */
record MeaningfulSpaces(WordSets doubtWords, WordSets words) {
  /** An office program cuts its text into runs at will, so there that says nothing. */
  static boolean crossesMarkup(Match match) {
    Block block = match.run().block();
    return !block.map().seams(match.start(), match.end()).isEmpty()
        && !block.source().startsWith("<?xml");
  }

  boolean areChangedBy(MatchInSentence match) {
    List<String> old = new ArrayList<>(Text.split(Text.lower(Text.trim(match.matched())), ' '));
    List<String> written =
        new ArrayList<>(Text.split(Text.lower(Text.trim(match.replacement())), ' '));
    WordCursor whole = match.asWord();
    String before = whole.wordRightBefore();
    while (old.size() > 1 && written.size() > 1 && old.get(0).equals(written.get(0))) {
      before = old.remove(0);
      written.remove(0);
    }
    String oldSpelling = String.join(" ", old);
    String newSpelling = String.join(" ", written);
    List<String> oldParts = partsOf(oldSpelling);
    List<String> newParts = partsOf(newSpelling);
    if (oldParts.isEmpty() || (oldParts.equals(newParts) && old.size() == written.size())) {
      // "node-js" is the name of a package, and no way to write "Node.js".
      return oldSpelling.contains("-") && newSpelling.contains(".") && !oldSpelling.contains(".");
    }
    if (old.size() < written.size() && words.has("no adverbs", oldParts.get(0))) {
      return true;
    }
    if (oldParts.size() != newParts.size()
        && (crossesMarkup(match.match()) || isAmbiguous(oldSpelling) || isAmbiguous(newSpelling))) {
      return true;
    }
    List<String> parts = oldParts.size() > newParts.size() ? oldParts : newParts;
    if (words.has("particles", parts.get(parts.size() - 1))) {
      boolean makesNoun = old.size() > written.size() && words.has("determiners", before);
      return old.size() == written.size()
          ? words.has("words before verbs", before) && newParts.size() == 1
          : !makesNoun;
    }
    return (oldSpelling.equals("can not") && whole.wordRightAfter().equals("only"))
        || (old.size() > written.size() && newParts.size() > 1 && isAdverbial(oldParts, whole));
  }

  /** "On demand" takes its hyphen only before a noun. */
  private boolean isAdverbial(List<String> parts, WordCursor whole) {
    String next = whole.wordRightAfter();
    return doubtWords.has("function words", parts.get(0))
        && (next.isEmpty() || doubtWords.has("function words", next));
  }

  private boolean isAmbiguous(String spelling) {
    return words.has("other words when joined", spelling);
  }

  private static List<String> partsOf(String spelling) {
    return Text.stretches(spelling, Characters::isLetterOrDigit).stream()
        .map(part -> part.of(spelling))
        .toList();
  }
}
