package dev.reword.core.transform;

import dev.reword.core.text.Characters;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Mixes capitals and small letters. */
record MockCase(boolean alternates, boolean bySentence, double randomRate)
    implements Transform.Step {
  static final Transform TRANSFORM =
      new BuiltInTransform(
          "mockCase",
          50,
          Map.of(
              "mode", "alternate", "scope", "word", "randomRate", 0.4, "preserveNonLetters", true),
          given ->
              new MockCase(
                  given.oneOf("mode", "alternate", "randomized").equals("alternate"),
                  given.oneOf("scope", "word", "sentence").equals("sentence"),
                  given.rate("randomRate")));

  @Override
  public List<TextToken> apply(
      List<TextToken> tokens, RandomGenerator random, @Nullable GeneratedSentence trace) {
    return BuiltInTransform.eachSentence(tokens, sentence -> mock(sentence, random));
  }

  private void mock(List<TextToken> sentence, RandomGenerator random) {
    int count = 0;
    for (int i = 0; i < sentence.size(); i++) {
      if (sentence.get(i).isOpenWord()) {
        count = bySentence ? count : 0;
        StringBuilder word = new StringBuilder();
        for (int c : sentence.get(i).value().codePoints().toArray()) {
          boolean capital =
              Characters.isLetter(c)
                  && (alternates ? count++ % 2 == 1 : random.nextDouble() < randomRate);
          word.appendCodePoint(capital ? Character.toUpperCase(c) : Character.toLowerCase(c));
        }
        sentence.set(i, sentence.get(i).withValue(word.toString()));
      }
    }
  }
}
