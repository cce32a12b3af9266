package dev.reword.benchmarks.vale;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Checks that a page has the same letters and digits as before, in any capitals, apart from dropped
 * doubled words. It reads the sources as plain text, and uses none of Reword's code.
 */
final class ChangedWords {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

  /** A doubled word may be wrapped onto the next line of a quotation. */
  private static final Pattern BETWEEN_DOUBLED = Pattern.compile("\\s[\\s>]*");

  private ChangedWords() {}

  /** Describes the first change, with its line in the old text. */
  static Optional<String> firstBetween(String before, String after) {
    String letters =
        WORD.matcher(after).results().map(ChangedWords::lower).collect(Collectors.joining());
    // A doubled word may have been kept or dropped, so several offsets can fit for a while.
    Set<Integer> offsets = Set.of(0);
    String previous = "";
    int previousEnd = 0;
    for (MatchResult match : WORD.matcher(before).results().toList()) {
      String word = lower(match);
      boolean isDoubled =
          word.equals(previous)
              && BETWEEN_DOUBLED.matcher(before.substring(previousEnd, match.start())).matches();
      Set<Integer> next = new HashSet<>(isDoubled ? offsets : Set.of());
      offsets.stream()
          .filter(offset -> letters.startsWith(word, offset))
          .forEach(offset -> next.add(offset + word.length()));
      if (next.isEmpty()) {
        long line = before.substring(0, match.end()).lines().count();
        return Optional.of("line " + line + ": a word has changed at \"" + match.group() + "\"");
      }
      offsets = next;
      previous = word;
      previousEnd = match.end();
    }
    return offsets.contains(letters.length())
        ? Optional.empty()
        : Optional.of("there are new letters at the end");
  }

  private static String lower(MatchResult word) {
    return word.group().toLowerCase(Locale.ROOT);
  }
}
