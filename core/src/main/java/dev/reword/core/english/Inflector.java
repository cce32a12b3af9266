package dev.reword.core.english;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Inflects English words and phrases, in American spelling. Immutable and safe to share. */
public final class Inflector {
  private static final Set<String> PREPOSITIONS = Text.wordSet("of in for at on to by with");

  private final VerbTable verbTable;
  private final Verbs verbs;

  public Inflector(Platform platform) {
    verbTable = new VerbTable(platform);
    verbs = new Verbs(verbTable);
  }

  /** A word or phrase, given in its base form, in another form. It keeps its capitals. */
  public String inflect(String phrase, Form form) {
    return spellings(phrase, form).get(0);
  }

  /** Every spelling of a form that is in use, the one that {@link #inflect} writes first. */
  public List<String> spellings(String phrase, Form form) {
    Span head = head(phrase, form.wordClass());
    if (head.length() == 0) {
      return List.of(phrase);
    }
    List<String> phrases = new ArrayList<>();
    for (String word : wordSpellings(head.of(phrase), form)) {
      phrases.add(phrase.substring(0, head.start()) + word + phrase.substring(head.end()));
    }
    if (form == Form.JJR || form == Form.JJS) {
      phrases.add(Adjectives.adverb(form) + " " + phrase);
    }
    return phrases;
  }

  /**
   * The word of a phrase that inflects: a verb's first, an adjective's last, and for a noun the one
   * before an inner preposition, or else the last.
   */
  public static Span head(String phrase, WordClass wordClass) {
    List<Span> words =
        wordClass == WordClass.NOUN
            ? Text.stretches(phrase, c -> !Characters.isSpace(c) && "-‐‑".indexOf(c) < 0)
            : Text.words(phrase);
    if (words.isEmpty()) {
      return new Span(0, 0);
    }
    Span head =
        switch (wordClass) {
          case VERB -> words.get(0);
          case ADJECTIVE -> words.get(words.size() - 1);
          case NOUN -> nounHead(phrase, words);
        };
    int end = Text.skipBack(phrase, head.end(), head.start(), Characters::isQuoteOrBracket);
    return new Span(head.start(), end);
  }

  private static Span nounHead(String phrase, List<Span> words) {
    for (int i = 1; i < words.size() - 1; i++) {
      // In "sign-in page" the preposition ends a compound; it does not start a complement.
      boolean endsCompound =
          !Characters.isSpace(phrase.charAt(words.get(i).start() - 1))
              && Characters.isSpace(phrase.charAt(words.get(i).end()));
      if (PREPOSITIONS.contains(Text.lower(words.get(i).of(phrase))) && !endsCompound) {
        return words.get(i - 1);
      }
    }
    return words.get(words.size() - 1);
  }

  /** Whether a lower-case word is the past participle of a verb that no rule covers. */
  public boolean isIrregularParticiple(String word) {
    return verbTable.hasParticiple(word);
  }

  /** Whether a lower-case word is a past tense that cannot be a participle, as <i>went</i> is. */
  public boolean isPastTenseButNoParticiple(String word) {
    return verbTable.hasPastTense(word) && !verbTable.hasParticiple(word);
  }

  /** Whether a lower-case adjective has one syllable, or two that end in y, le, ow or er. */
  public static boolean isShortEnoughToCompare(String adjective) {
    int syllables = Endings.syllables(adjective);
    return syllables == 1
        || (syllables == 2 && Endings.endsWithAny(adjective, "y", "le", "ow", "er"));
  }

  VerbTable verbTable() {
    return verbTable;
  }

  private List<String> wordSpellings(String word, Form form) {
    if (Characters.isCapital(Text.before(word, word.length()))) {
      return acronymSpellings(word, form);
    }
    String lemma = Text.lower(word);
    List<String> spellings = new ArrayList<>();
    for (String spelling : lowerCaseSpellings(lemma, form)) {
      spellings.add(withCapitalsOf(word, spelling));
    }
    return spellings;
  }

  /** The forms that are one word. A long adjective has none. */
  List<String> lowerCaseSpellings(String lemma, Form form) {
    return switch (form) {
      case NN, JJ -> List.of(lemma);
      case NNS -> Nouns.plurals(lemma);
      case JJR, JJS -> {
        String word = Adjectives.oneWord(lemma, form);
        yield word == null ? List.of() : List.of(word);
      }
      default -> verbs.spellings(lemma, form);
    };
  }

  private static List<String> acronymSpellings(String acronym, Form form) {
    return switch (form) {
      case NNS, VBZ -> List.of(acronym + "s");
      case VBD, VBN -> List.of(acronym + "ed");
      case VBG -> List.of(acronym + "ing");
      case JJR, JJS -> List.of();
      default -> List.of(acronym);
    };
  }

  /** A lower-case form of a word, with the capitals that the word has. */
  public static String withCapitalsOf(String word, String inflected) {
    int shared = 0;
    while (shared < Math.min(word.length(), inflected.length())
        && Character.toLowerCase(word.charAt(shared)) == inflected.charAt(shared)) {
      shared++;
    }
    String result = word.substring(0, shared) + inflected.substring(shared);
    return Characters.isCapital(word.charAt(0)) ? Capitals.capitalise(result) : result;
  }
}
