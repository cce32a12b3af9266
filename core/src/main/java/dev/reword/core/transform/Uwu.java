package dev.reword.core.transform;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Softens r and l, and adds cute endings. */
record Uwu(
    String softened, double nyaRate, double suffixRate, List<String> suffixes, boolean keepsCase)
    implements Transform.Step {
  static final Transform TRANSFORM =
      new BuiltInTransform(
          "uwu",
          25,
          Map.of(
              "rToW",
              true,
              "lToW",
              true,
              "insertNyaRate",
              0.08,
              "suffixRate",
              0.06,
              "suffixes",
              List.of("~", " owo", " uwu", " :3"),
              "preserveCase",
              true),
          given ->
              new Uwu(
                  (given.flag("rToW") ? "rR" : "") + (given.flag("lToW") ? "lL" : ""),
                  given.rate("insertNyaRate"),
                  given.rate("suffixRate"),
                  given.texts("suffixes"),
                  given.flag("preserveCase")));

  @Override
  public List<TextToken> apply(
      List<TextToken> tokens, RandomGenerator random, @Nullable GeneratedSentence trace) {
    return BuiltInTransform.eachSentence(
        BuiltInTransform.eachWord(tokens, random, this::translate),
        sentence -> {
          int stop = TextTokens.finalStop(sentence);
          if (stop >= 0 && !suffixes.isEmpty() && random.nextDouble() < suffixRate) {
            sentence.add(stop, TextToken.added(BuiltInTransform.anyOf(suffixes, random)));
          }
        });
  }

  private String translate(String word, RandomGenerator random) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      char soft = keepsCase && Characters.isCapital(c) ? 'W' : 'w';
      result.append(softened.indexOf(c) >= 0 ? soft : c);
      if ("nN".indexOf(c) >= 0
          && "aeiouAEIOU".indexOf(Text.at(word, at + 1)) >= 0
          && random.nextDouble() < nyaRate) {
        result.append(Capitals.isAllCapitals(word) ? 'Y' : 'y');
      }
    }
    return result.toString();
  }
}
