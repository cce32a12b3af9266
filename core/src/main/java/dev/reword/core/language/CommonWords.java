package dev.reword.core.language;

import dev.reword.core.english.WordSets;
import dev.reword.core.platform.Platform;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The common words of English and of other languages. All are asked for in lower case. Immutable
 * and safe to share.
 */
public final class CommonWords {
  private static final String LANGUAGE_HEADING = "language: ";
  private static final List<String> INFLECTIONS = List.of("s", "es", "d", "ed", "ly");
  private static final int SHORTEST_STEM = 3;

  private static volatile @Nullable CommonWords loaded;

  private final Set<String> functionWords;
  private final Set<String> englishWords;
  private final List<String> englishEndings;
  private final Set<String> weakWords;
  private final Set<String> nameParticles;
  private final List<String> foreignEndings;
  private final Map<String, List<List<String>>> loansByFirstWord = new HashMap<>();
  private final Map<String, Integer> languagesByWord = new HashMap<>();
  private final int languageCount;

  private CommonWords(WordSets table) {
    functionWords = table.entries("english function words");
    englishWords = table.entries("english words");
    englishEndings = List.copyOf(table.entries("english endings"));
    weakWords = table.entries("weak words");
    nameParticles = table.entries("name particles");
    foreignEndings = List.copyOf(table.entries("foreign endings"));
    for (String loan : table.entries("loans")) {
      List<String> words = Text.split(loan, ' ');
      loansByFirstWord.computeIfAbsent(words.get(0), key -> new ArrayList<>()).add(words);
    }
    int language = 0;
    for (String name : table.names()) {
      if (name.startsWith(LANGUAGE_HEADING)) {
        for (String word : table.entries(name)) {
          languagesByWord.put(word, languagesOf(word) | (1 << language));
        }
        language++;
      }
    }
    languageCount = language;
  }

  /** The table is read on the first call. Threads may race, but they all read the same. */
  public static CommonWords of(Platform platform) {
    CommonWords words = loaded;
    if (words == null) {
      words = new CommonWords(new WordSets(platform, "languages.txt"));
      loaded = words;
    }
    return words;
  }

  /** Whether it is an English article, pronoun, preposition, helping verb or the like. */
  public boolean isFunctionWord(String word) {
    return functionWords.contains(word);
  }

  /** Whether it is one of the other common English words, or a regular form of one. */
  public boolean isContentWord(String word) {
    for (String ending : INFLECTIONS) {
      if (hasEnding(word, ending)
          && englishWords.contains(word.substring(0, word.length() - ending.length()))) {
        return true;
      }
    }
    return englishWords.contains(word);
  }

  boolean isOnlyEnglishFunctionWord(String word) {
    return isFunctionWord(word) && languagesOf(word) == 0;
  }

  int languageCount() {
    return languageCount;
  }

  /** One bit for each other language that has the word. */
  int languagesOf(String word) {
    return languagesByWord.getOrDefault(word, 0);
  }

  boolean isWeak(String word) {
    return weakWords.contains(word);
  }

  boolean isNameParticle(String word) {
    return nameParticles.contains(word);
  }

  boolean hasEnglishEnding(String word) {
    return hasAnyEnding(word, englishEndings);
  }

  boolean hasForeignEnding(String word) {
    return hasAnyEnding(word, foreignEndings);
  }

  /** How many words the longest loan has that starts at {@code index}; 0 if none does. */
  int loanLength(List<String> words, int index) {
    int longest = 0;
    for (List<String> loan : loansByFirstWord.getOrDefault(words.get(index), List.of())) {
      if (loan.equals(words.subList(index, Math.min(words.size(), index + loan.size())))) {
        longest = Math.max(longest, loan.size());
      }
    }
    return longest;
  }

  private static boolean hasAnyEnding(String word, List<String> endings) {
    for (String ending : endings) {
      if (hasEnding(word, ending)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasEnding(String word, String ending) {
    return word.length() >= ending.length() + SHORTEST_STEM
        && word.charAt(word.length() - 1) == ending.charAt(ending.length() - 1)
        && word.endsWith(ending);
  }
}
