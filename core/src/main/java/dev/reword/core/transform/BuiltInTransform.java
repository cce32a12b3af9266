package dev.reword.core.transform;

import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** One of the ten transforms that Reword comes with. */
record BuiltInTransform(
    String id, int order, Map<String, Object> defaults, Function<TransformParameters, Step> reading)
    implements Transform {
  /** Changes one word. */
  interface WordChange {
    String apply(String word, RandomGenerator random);
  }

  static List<TextToken> eachWord(
      List<TextToken> tokens, RandomGenerator random, WordChange change) {
    List<TextToken> changed = new ArrayList<>(tokens.size());
    for (TextToken token : tokens) {
      changed.add(
          token.isOpenWord() ? token.withValue(change.apply(token.value(), random)) : token);
    }
    return changed;
  }

  /** Gives {@code change} each sentence as a list of its own, to alter in place. */
  static List<TextToken> eachSentence(List<TextToken> tokens, Consumer<List<TextToken>> change) {
    List<TextToken> changed = new ArrayList<>(tokens.size());
    for (List<TextToken> sentence : TextTokens.sentences(tokens)) {
      List<TextToken> copy = new ArrayList<>(sentence);
      change.accept(copy);
      changed.addAll(copy);
    }
    return changed;
  }

  static String anyOf(List<String> texts, RandomGenerator random) {
    return texts.get((int) (random.nextDouble() * texts.size()));
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(order, true, true, id.equals("redact"), false);
  }

  @Override
  public List<String> check(Map<String, Object> parameters) {
    try {
      prepare(parameters);
      return List.of();
    } catch (IllegalArgumentException e) {
      return List.of(Objects.toString(e.getMessage()));
    }
  }

  @Override
  public Step prepare(Map<String, Object> parameters) {
    return reading.apply(new TransformParameters(parameters));
  }
}
