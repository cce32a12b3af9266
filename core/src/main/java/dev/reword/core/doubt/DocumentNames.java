package dev.reword.core.doubt;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.Scope;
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

/**
 * The words and pairs of words that a document's running text writes with a capital. One quick pass
 * notes where the capitals are, and only the words that are asked about are then read in their
 * sentences. For one thread.
 */
final class DocumentNames {
  private record Place(Block block, Span paragraph, int start) {}

  /** What the uses of one word with its capital show. */
  private static final class Uses {
    final Set<String> nextWords = new HashSet<>();
    boolean isName;
  }

  private final Document document;
  private final CapitalUse capitals;
  private final NameDoubt.PersonTest people;
  private final Map<String, List<Place>> places = new HashMap<>();
  private final Map<String, Uses> uses = new HashMap<>();

  DocumentNames(Document document, CapitalUse capitals, NameDoubt.PersonTest people) {
    this.document = document;
    this.capitals = capitals;
    this.people = people;
    for (Block block : document.blocks()) {
      Scope.PROSE.forEachParagraph(block, paragraph -> noteCapitals(block, paragraph));
    }
  }

  /** Whether it is mostly a name by itself, or the surname of a person. */
  boolean hasWord(String word) {
    return uses.computeIfAbsent(word, this::readUses).isName;
  }

  boolean hasPair(String first, String second) {
    return uses.computeIfAbsent(first, this::readUses).nextWords.contains(second);
  }

  private void noteCapitals(Block block, Span paragraph) {
    String text = block.text();
    char[] characters = paragraph.of(text).toCharArray();
    int start = paragraph.start();
    for (int at = start; at - start < characters.length; at++) {
      char c = characters[at - start];
      boolean mayBeCapital = (c >= 'A' && c <= 'Z') || c >= 0x80;
      if (mayBeCapital
          && Characters.isCapital(c)
          && !Characters.isLetterOrDigit(Text.before(text, at))) {
        WordCursor word = new WordCursor(text, paragraph, at, at).next();
        places
            .computeIfAbsent(word.word(), key -> new ArrayList<>())
            .add(new Place(block, paragraph, at));
        at = word.end();
      }
    }
  }

  private Uses readUses(String written) {
    Uses found = new Uses();
    int alone = 0;
    for (WordCursor word : insideSentences(written)) {
      boolean followsName =
          Capitals.isCapitalised(word.wordRightBefore())
              && !capitals.opensSentence(word.previous());
      if (Capitals.isCapitalised(word.wordRightAfter())) {
        found.nextWords.add(word.wordRightAfter());
      } else if (people.followsPerson(word)) {
        found.isName = true;
      } else if (!followsName) {
        alone++;
      }
    }
    found.isName |= alone > 0 && !occursMoreOftenThan(Text.lower(written), alone);
    return found;
  }

  /** The places of a capitalised word that neither the start of a sentence nor a title explains. */
  private List<WordCursor> insideSentences(String written) {
    List<WordCursor> found = new ArrayList<>();
    if (!Capitals.isCapitalised(written)) {
      return found;
    }

    for (Place place : places.getOrDefault(written, List.of())) {
      String text = place.block.text();
      Span sentence = place.block.sentenceAt(place.paragraph, place.start);
      WordCursor word = new WordCursor(text, sentence, place.start, place.start + written.length());
      if (!capitals.opensSentence(word) && !capitals.isTitle(place.block, sentence)) {
        found.add(word);
      }
    }
    return found;
  }

  private boolean occursMoreOftenThan(String word, int limit) {
    int count = 0;
    for (Block block : document.blocks()) {
      String text = block.text();
      for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        if (Text.hasWordAt(text, at, word) && ++count > limit) {
          return true;
        }
      }
    }
    return false;
  }
}
