package dev.reword.core.transform;

import dev.reword.core.text.Text;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reverses the words of each sentence, or the letters of each word. */
record ReverseWords(String mode, boolean keepsCase) implements Transform.Step {
  static final Transform TRANSFORM =
      new BuiltInTransform(
          "reverseWords",
          60,
          Map.of("mode", "order", "preserveCase", true),
          given ->
              new ReverseWords(
                  given.oneOf("mode", "order", "full", "innerOnly"), given.flag("preserveCase")));

  @Override
  public List<TextToken> apply(
      List<TextToken> tokens, RandomGenerator random, @Nullable GeneratedSentence trace) {
    return mode.equals("order")
        ? BuiltInTransform.eachSentence(tokens, this::reverseOrder)
        : BuiltInTransform.eachWord(tokens, random, (word, unused) -> reverseLetters(word));
  }

  private void reverseOrder(List<TextToken> sentence) {
    int[] open =
        IntStream.range(0, sentence.size()).filter(i -> sentence.get(i).isOpenWord()).toArray();
    for (int i = 0, j = open.length - 1; i < j; i++, j--) {
      TextToken left = sentence.get(open[i]);
      TextToken right = sentence.get(open[j]);
      boolean opens =
          i == 0
              && sentence.subList(0, open[0]).stream()
                  .noneMatch(token -> token.type() == TextToken.Type.WORD);
      if (keepsCase && opens && Letters.startsWithCapital(left.value())) {
        left = left.withValue(Letters.withFirst(Text::lower, left.value()));
        right = right.withValue(Letters.withFirst(Text::upper, right.value()));
      }
      sentence.set(open[i], right.inPlaceOf(left));
      sentence.set(open[j], left.inPlaceOf(right));
    }
  }

  private String reverseLetters(String word) {
    List<String> letters = Letters.of(word);
    List<String> reversed = new ArrayList<>(letters);
    int kept = mode.equals("innerOnly") && letters.size() > 1 ? 1 : 0;
    Collections.reverse(reversed.subList(kept, letters.size() - kept));
    for (int i = 0; keepsCase && i < letters.size(); i++) {
      reversed.set(
          i,
          Letters.startsWithCapital(letters.get(i))
              ? Text.upper(reversed.get(i))
              : Text.lower(reversed.get(i)));
    }
    return String.join("", reversed);
  }
}
