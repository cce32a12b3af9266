package dev.reword.core.transform;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;

/** Puts a syllable before the vowels of a word. */
record UbbiDubbi(String prefix, boolean beforeEach, Letters.Y y, long most, boolean keepsCase) {
  static final Transform TRANSFORM =
      new BuiltInTransform(
          "ubbiDubbi",
          40,
          Map.of(
              "prefix",
              "ub",
              "mode",
              "beforeVowelGroups",
              "treatYAsVowel",
              "sometimes",
              "maxInsertionsPerWord",
              Long.MAX_VALUE,
              "preserveCase",
              true),
          UbbiDubbi::step);

  private static Transform.Step step(TransformParameters given) {
    UbbiDubbi rules =
        new UbbiDubbi(
            given.text("prefix"),
            given.oneOf("mode", "beforeVowelGroups", "beforeEachVowel").equals("beforeEachVowel"),
            given.y(),
            given.count("maxInsertionsPerWord"),
            given.flag("preserveCase"));
    return (tokens, random, trace) ->
        BuiltInTransform.eachWord(tokens, random, (word, unused) -> rules.translate(word));
  }

  private String translate(String word) {
    List<String> letters = Letters.of(word);
    StringBuilder result = new StringBuilder();
    int inserted = 0;
    for (int i = 0; i < letters.size(); i++) {
      String letter = letters.get(i);
      boolean continuesGroup = !beforeEach && i > 0 && Letters.isVowel(letters, i - 1, y);
      if (inserted < most && Letters.isVowel(letters, i, y) && !continuesGroup) {
        inserted++;
        result.append(
            keepsCase ? Letters.shapedLike(letter, prefix + Text.lower(letter)) : prefix + letter);
      } else {
        result.append(letter);
      }
    }
    return keepsCase && Capitals.isAllCapitals(word)
        ? Text.upper(result.toString())
        : result.toString();
  }
}
