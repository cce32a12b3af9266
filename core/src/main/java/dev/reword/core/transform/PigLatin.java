package dev.reword.core.transform;

import dev.reword.core.text.Text;
import dev.reword.spi.Transform;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Moves a word's first consonants to its end. */
record PigLatin(
    String afterVowel,
    String afterConsonant,
    Letters.Y y,
    boolean handlesQu,
    boolean splitsPossessive,
    boolean keepsCase) {
  static final Transform TRANSFORM =
      new BuiltInTransform(
          "pigLatin",
          40,
          Map.of(
              "suffixForVowelStart",
              "yay",
              "suffixForConsonantStart",
              "ay",
              "treatYAsVowel",
              "sometimes",
              "handleQu",
              true,
              "apostrophes",
              "splitPossessive",
              "preserveCase",
              true,
              "style",
              "classic"),
          PigLatin::step);

  private static Transform.Step step(TransformParameters given) {
    given.oneOf("style", "classic", "simple");
    PigLatin rules =
        new PigLatin(
            given.oneOf("suffixForVowelStart", "yay", "way"),
            given.text("suffixForConsonantStart"),
            given.y(),
            given.flag("handleQu"),
            given.oneOf("apostrophes", "splitPossessive", "preserve").equals("splitPossessive"),
            given.flag("preserveCase"));
    return (tokens, random, trace) ->
        BuiltInTransform.eachWord(tokens, random, (word, unused) -> rules.translate(word));
  }

  private String translate(String written) {
    String lower = Text.lower(written);
    boolean possessive = splitsPossessive && (lower.endsWith("'s") || lower.endsWith("’s"));
    String word = written.substring(0, written.length() - (possessive ? 2 : 0));
    List<String> letters = Letters.of(Text.lower(word));
    int moved = 0;
    while (moved < letters.size()
        && (!Letters.isVowel(letters, moved, y) || isAfterQ(letters, moved))) {
      moved++;
    }
    Collections.rotate(letters, -moved);
    String result = String.join("", letters) + (moved == 0 ? afterVowel : afterConsonant);
    return (keepsCase ? Letters.shapedLike(word, result) : result)
        + written.substring(word.length());
  }

  private boolean isAfterQ(List<String> letters, int index) {
    return handlesQu
        && index > 0
        && letters.get(index).equals("u")
        && letters.get(index - 1).equals("q");
  }
}
