package dev.reword.core.language;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Weighs the words of a text for English against each other language in turn. Names, code and loans
 * weigh nothing, and a word counts once however often it comes.
 */
final class LanguageEvidence {
  private static final int WEAK = 1;
  private static final int STRONG = 2;

  /** More than any one word can give. */
  private static final int ENOUGH = 3;

  private static final Set<String> CONTRACTIONS = Text.wordSet("s t re ve ll d m");
  private static final String CODE_MARKS = "_/\\=<>@#$%&*+|~^`";

  private final CommonWords table;
  private final Set<String> counted = new HashSet<>();

  // By language: what its own words weigh, and what the English words weigh that it lacks.
  private final int[] own;
  private final int[] english;

  /** The languages, as bits, that share a word of the text with English. */
  private int sharing;

  /** What speaks for any other language: accents, endings and other scripts. */
  private int foreign;

  /** How many words, names apart, are not in the table. */
  private int unknown;

  private boolean hasLettersBeyondAscii;
  private boolean hasFunctionWord;

  LanguageEvidence(String text, CommonWords table) {
    this.table = table;
    own = new int[table.languageCount()];
    english = new int[table.languageCount()];
    boolean shouts = Capitals.isAllCapitals(text) && !Text.any(text, Characters::isUnspaced);
    List<String> words = wordsOf(shouts ? Text.lower(text) : text);
    List<String> lower = words.stream().map(Text::lower).toList();
    for (int i = 0; i < words.size(); ) {
      int loan = table.loanLength(lower, i);
      if (loan == 0) {
        weigh(words, i, lower.get(i));
      }
      i += Math.max(1, loan);
    }
  }

  boolean showsOtherLanguage() {
    for (int language = 0; language < own.length; language++) {
      int weight = own[language] + foreign;
      if (weight + support(language) >= ENOUGH && weight > english[language]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where nothing speaks for English, words that would prove nothing alone add to a first sign:
   * "Vamos a comenzar" has one word of the table, one that may be Spanish, and one unknown.
   */
  private int support(int language) {
    if (english[language] > 0) {
      return 0;
    }
    if (own[language] == 0) {
      return hasLettersBeyondAscii && unknown >= ENOUGH ? WEAK : 0;
    }
    return (has(sharing, language) ? WEAK : 0) + (unknown > 1 ? WEAK : 0);
  }

  /** Whether there is a word such as "the" or "with", which none of the other languages has. */
  boolean hasFunctionWord() {
    return hasFunctionWord;
  }

  private void weigh(List<String> words, int index, String word) {
    boolean name = isInName(words, index, word);
    if (Capitals.isFixed(words.get(index)) || (name && !isEnglish(word)) || !counted.add(word)) {
      return;
    }
    int apostrophe = word.indexOf('\'');
    if (apostrophe < 0) {
      weighPlain(word, name, index == 0 && isCapitalised(words, 0));
    } else if (table.languagesOf(word.substring(0, apostrophe + 1)) != 0
        && !CONTRACTIONS.contains(word.substring(apostrophe + 1))) {
      add(own, table.languagesOf(word.substring(0, apostrophe + 1)), STRONG);
    } else if (CONTRACTIONS.contains(word.substring(apostrophe + 1))) {
      addEnglish(0, STRONG);
    }
  }

  private void weighPlain(String word, boolean name, boolean opens) {
    int languages = table.languagesOf(word);
    if (table.isFunctionWord(word)) {
      addEnglish(languages, name ? WEAK : STRONG);
      hasFunctionWord |= languages == 0;
    } else if (table.isContentWord(word)) {
      addEnglish(languages, WEAK);
    } else if (languages != 0) {
      add(own, languages, table.isWeak(word) && !opens ? WEAK : STRONG);
    } else if (table.hasEnglishEnding(word) && Text.all(word, Characters::isAsciiLetter)) {
      addEnglish(0, WEAK);
    } else {
      weighUnknown(word);
    }
  }

  private void weighUnknown(String word) {
    unknown++;
    if (Text.any(word, Characters::isUnspaced)) {
      foreign += word.length();
    } else if (Text.any(word, c -> c >= 0x80)) {
      // A lone letter is a symbol, such as π.
      foreign += word.length() > 1 ? STRONG : 0;
      hasLettersBeyondAscii = true;
    } else if (table.hasForeignEnding(word)) {
      foreign += WEAK;
    }
  }

  private boolean isEnglish(String word) {
    return table.isFunctionWord(word) || table.isContentWord(word);
  }

  /** Such as each word of "El Niño" and of "Rio de Janeiro". */
  private boolean isInName(List<String> words, int index, String word) {
    if (isCapitalised(words, index)) {
      return index > 0 || (table.isNameParticle(word) && isCapitalised(words, 1));
    }
    int next = index + 1;
    if (next < words.size() && table.isNameParticle(words.get(next))) {
      next++;
    }
    int previous = index > 0 && table.isNameParticle(words.get(index - 1)) ? index - 2 : index - 1;
    return table.isNameParticle(word)
        && isCapitalised(words, previous)
        && isCapitalised(words, next);
  }

  private void addEnglish(int alsoIn, int weight) {
    add(english, ~alsoIn, weight);
    sharing |= alsoIn;
  }

  private static void add(int[] weights, int languages, int weight) {
    for (int language = 0; language < weights.length; language++) {
      weights[language] += has(languages, language) ? weight : 0;
    }
  }

  private static boolean has(int languages, int language) {
    return (languages & (1 << language)) != 0;
  }

  private static boolean isCapitalised(List<String> words, int index) {
    return index >= 0
        && index < words.size()
        && Characters.isCapital(words.get(index).codePointAt(0));
  }

  /** What stands between spaces, less its punctuation. Paths, options and the like are no words. */
  private static List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    for (Span span : Text.words(text)) {
      String token = span.of(text).replace('’', '\'');
      if (Text.all(token, Characters::isAsciiLetter)) {
        words.add(token);
        continue;
      }
      int start = Text.skip(token, 0, token.length(), c -> !Characters.isLetterOrDigit(c));
      int end =
          Text.skipBack(token, token.length(), start, c -> !isInWord(c) && !Characters.isDigit(c));
      String word = token.substring(start, end);
      if (Text.any(word, Characters::isUnspaced)) {
        for (Span stretch : Text.stretches(word, Characters::isUnspaced)) {
          words.add(stretch.of(word));
        }
      } else if (!word.isEmpty()
          && Text.all(word, c -> isInWord(c) || c == '\'')
          && "-.".indexOf(Text.before(token, start)) < 0
          && !Text.any(token, c -> CODE_MARKS.indexOf(c) >= 0)) {
        words.add(word);
      }
    }
    return words;
  }

  private static boolean isInWord(int c) {
    return Characters.isLetter(c) || Characters.isMark(c);
  }
}
