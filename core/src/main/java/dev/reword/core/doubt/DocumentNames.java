package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.Scope;
import dev.reword.core.english.Sentences;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words and pairs of words that a document's running text writes with a capital. */
final class DocumentNames {
  private final Set<String> names = new HashSet<>();

  /** How much more often each word stands alone with a capital than it stands in lower case. */
  private final Map<String, Integer> surplus = new HashMap<>();

  DocumentNames(Document document, CapitalUse capitals, NameDoubt.PersonTest people) {
    for (Block block : document.blocks()) {
      Scope.PROSE.forEachParagraph(
          block,
          paragraph -> {
            for (Span sentence : Sentences.in(block.text(), paragraph)) {
              addSentence(block, sentence, capitals, people);
            }
          });
    }
    if (!surplus.isEmpty()) {
      document.blocks().forEach(this::discountLowerCase);
    }
  }

  private void discountLowerCase(Block block) {
    WordCursor word = WordCursor.firstIn(block.text(), new Span(0, block.text().length()));
    for (; !word.isEmpty(); word = word.next()) {
      surplus.computeIfPresent(word.word(), (key, count) -> count - 1);
    }
  }

  /** Whether it is mostly a name by itself, or the surname of a person. */
  boolean hasWord(String word) {
    return names.contains(word) || surplus.getOrDefault(Text.lower(word), -1) >= 0;
  }

  boolean hasPair(String first, String second) {
    return names.contains(first + " " + second);
  }

  private void addSentence(
      Block block, Span sentence, CapitalUse capitals, NameDoubt.PersonTest people) {
    List<WordCursor> found = new ArrayList<>();
    for (WordCursor word = WordCursor.firstIn(block.text(), sentence).next();
        !word.isEmpty();
        word = word.next()) {
      if (Characters.isCapital(block.text().charAt(word.start()))
          && Capitals.isCapitalised(word.word())
          && !capitals.opensSentence(word)) {
        found.add(word);
      }
    }
    if (found.isEmpty() || capitals.isTitle(block, sentence)) {
      return;
    }
    for (WordCursor word : found) {
      boolean followsName =
          Capitals.isCapitalised(word.wordRightBefore())
              && !capitals.opensSentence(word.previous());
      if (Capitals.isCapitalised(word.wordRightAfter())) {
        names.add(word.word() + " " + word.wordRightAfter());
      } else if (people.followsPerson(word)) {
        names.add(word.word());
      } else if (!followsName) {
        surplus.merge(word.lower(), 1, Integer::sum);
      }
    }
  }
}
