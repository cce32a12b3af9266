package dev.reword.grammar.pronouns;

import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.WordLists;
import java.util.List;
import java.util.Set;

/** The words around one "his" or "her", and what the word tables say of them. */
final class PronounContext {
  private static final WordSets PATTERNS =
      new WordSets(CurrentPlatform.get(), "object-patterns.txt");
  private static final WordSets VERB_USES = new WordSets(CurrentPlatform.get(), "verb-uses.txt");
  private static final Set<String> MODIFIERS =
      Text.wordSet("JJ JJR JJS RB RBR RBS VBN VBG VBD CD AFX $ FW");
  private static final Set<String> OPENING_MARKS = Text.wordSet("`` -LRB-");
  private static final Set<String> CLOSING_MARKS = Text.wordSet("'' -RRB-");

  final TaggedSpan words;
  final int pronoun;

  /** The last noun of the phrase that starts after the pronoun; -1 if none starts there. */
  final int noun;

  /** The lemma of the verb before the pronoun; empty if there is none. */
  final String verb;

  PronounContext(TaggedSpan words) {
    this.words = words;
    this.pronoun = words.first();
    this.noun = headNoun();
    this.verb = verbBefore();
  }

  /** The word at a distance from the pronoun. */
  String word(int distance) {
    return words.word(pronoun + distance);
  }

  String tag(int distance) {
    return words.tag(pronoun + distance);
  }

  boolean verbIs(String group) {
    return PATTERNS.has(group, verb);
  }

  /** Whether a group has the word at an index, or its singular. */
  boolean isIn(String group, int index) {
    return PATTERNS.has(group, words.word(index)) || PATTERNS.has(group, singular(index));
  }

  boolean isSecondObjectOfVerb(int index) {
    return PATTERNS.has("verb-and-object", verb + " " + words.word(index));
  }

  boolean isPerson(int index) {
    return isIn("people", index) || WordLists.OCCUPATIONS.has(singular(index));
  }

  boolean canBe(WordClass wordClass, int index) {
    return EnglishTables.lemmatizer().knows(words.word(index), wordClass);
  }

  boolean canBeThirdPerson(int index) {
    String lemma = EnglishTables.lemmatizer().lemma(words.word(index), "VBZ");
    return !lemma.equals(words.word(index))
        && EnglishTables.lemmatizer().knows(lemma, WordClass.VERB);
  }

  boolean isVerbWithoutObject(int index) {
    return VERB_USES.has("without-object", words.word(index));
  }

  boolean isMostlyVerb(String lemma) {
    return VERB_USES.has("mostly-verb", lemma);
  }

  boolean isFinite(int index) {
    return List.of("VBZ", "VBP", "VBD", "MD").contains(words.tag(index));
  }

  /** Whether the nearest subject before the verb is "she", who is then most likely the owner. */
  boolean followsShe() {
    for (int i = pronoun - 2; i >= 0; i--) {
      boolean isNounOrPronoun =
          words.tag(i).equals("PRP")
              || words.tag(i).startsWith("NN")
              || words.tag(i).startsWith("W");
      if (words.word(i).equals("she") || (isNounOrPronoun && isFinite(words.pastAdverbs(i + 1)))) {
        return words.word(i).equals("she");
      }
    }
    return false;
  }

  String singular(int index) {
    return EnglishTables.lemmatizer().lemma(words.word(index), "NNS");
  }

  private int headNoun() {
    int next = pronoun + 1;
    while (!isNoun(next)) {
      if (isHyphen(next - 1)
          && words.tag(next).equals("VBG")
          && !isBeforeNoun(next + 1)
          && !isNoun(next + 1)) {
        return next;
      } else if (isHyphen(next + 1)) {
        next += 2;
      } else if (isBeforeNoun(next)) {
        next++;
      } else {
        return -1;
      }
    }
    while (isNoun(next + 1) || isHyphen(next + 1)) {
      next += isHyphen(next + 1) ? 2 : 1;
    }
    return next;
  }

  private boolean isBeforeNoun(int index) {
    String tag = words.tag(index);
    if (List.of(",", "CC").contains(tag)) {
      return index > pronoun + 1
          && !words.tag(index - 1).startsWith("RB")
          && (MODIFIERS.contains(words.tag(index + 1)) || words.tag(index + 1).equals("CC"))
          && !words.tag(index + 1).equals("VBD");
    }
    boolean closes = CLOSING_MARKS.contains(tag) && index > pronoun + 1;
    return (MODIFIERS.contains(tag) && !PATTERNS.has("after-object", words.word(index)))
        || OPENING_MARKS.contains(tag)
        || closes;
  }

  private boolean isNoun(int index) {
    return words.tag(index).startsWith("NN")
        && !PATTERNS.has("after-object", words.word(index))
        && Text.any(
            words.word(index), c -> Characters.isLetterOrDigit(c) || c == Characters.OBJECT);
  }

  boolean isHyphen(int index) {
    return words.word(index).equals("-")
        && words.token(index - 1).end() == words.token(index).start()
        && words.token(index).end() == words.token(index + 1).start();
  }

  /** The tagger takes some verbs for nouns, but a noun hardly stands straight before "her". */
  private String verbBefore() {
    String tag = tag(-1);
    if (!tag.startsWith("VB") && !tag.startsWith("NN") && !tag.equals("JJ")) {
      return "";
    }
    String word = word(-1);
    String form =
        tag.startsWith("VB")
            ? tag
            : word.endsWith("s") ? "VBZ" : word.endsWith("ing") ? "VBG" : "VBD";
    return EnglishTables.lemmatizer().lemma(word, form);
  }
}
