package dev.reword.core.transform;

import dev.reword.core.text.Characters;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Blacks words out. */
record Redact(double rate, List<String> targets, String bar, long minLength)
    implements Transform.Step {
  private static final String LABEL = "[REDACTED]";
  private static final String BAR = "████";

  static final Transform TRANSFORM =
      new BuiltInTransform(
          "redact",
          60,
          Map.of(
              "rate",
              0.10,
              "targets",
              List.of("noun", "properNoun"),
              "style",
              LABEL,
              "minTokenLength",
              4L,
              "preserveCase",
              true),
          given ->
              new Redact(
                  given.rate("rate"),
                  given.allOf(
                      "targets", given.texts("targets"), "noun", "properNoun", "number", "any"),
                  given.oneOf("style", LABEL, "blackBar", BAR).equals(LABEL) ? LABEL : BAR,
                  given.count("minTokenLength")));

  @Override
  public List<TextToken> apply(
      List<TextToken> tokens, RandomGenerator random, @Nullable GeneratedSentence trace) {
    return BuiltInTransform.eachSentence(
        tokens,
        sentence -> {
          boolean afterWord = false;
          for (int i = 0; i < sentence.size(); i++) {
            TextToken token = sentence.get(i);
            if (isEligible(token, afterWord, trace != null) && random.nextDouble() < rate) {
              sentence.set(
                  i, new TextToken(TextToken.Type.SYMBOL, bar, false, null, token.place()));
            }
            afterWord |= token.type() == TextToken.Type.WORD;
          }
        });
  }

  private boolean isEligible(TextToken token, boolean afterWord, boolean generated) {
    if (!token.isOpenWord()) {
      return token.type() == TextToken.Type.NUMBER
          && !token.isProtected()
          && targets.contains("number");
    }
    List<String> letters = Letters.of(token.value());
    boolean proper =
        afterWord
            && letters.size() > 1
            && Letters.startsWithCapital(token.value())
            && Characters.isSmall(letters.get(1).codePointAt(0));
    return letters.size() >= minLength
        && (targets.contains("any")
            || (targets.contains("properNoun") && proper)
            || (targets.contains("noun") && (!generated || "noun".equals(token.pos()))));
  }
}
