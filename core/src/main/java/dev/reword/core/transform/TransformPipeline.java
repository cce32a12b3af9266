package dev.reword.core.transform;

import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.TextToken;
import dev.reword.spi.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Steps in running order, and what they must leave alone. Immutable and safe to share. */
public record TransformPipeline(List<Stage> stages, TokenProtection protection) {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  /** One step, and the transform that it comes from. */
  public record Stage(Transform transform, Transform.Step step) {}

  /** Runs the steps over one list of tokens after another. For one thread. */
  public interface Runner {
    List<TextToken> run(List<TextToken> tokens, @Nullable GeneratedSentence trace);
  }

  public List<String> ids() {
    return stages.stream().map(stage -> stage.transform.id()).toList();
  }

  /**
   * Each step's random stream depends on the seed, on {@code index}, and on its id and position.
   */
  public Runner start(long seed, long index) {
    List<RandomGenerator> streams = new ArrayList<>();
    for (Stage stage : stages) {
      long mixed = seed;
      for (long part : new long[] {stage.transform.id().hashCode(), streams.size(), index}) {
        mixed = new SplittableRandom(mixed).nextLong() ^ (part * ODD);
      }
      streams.add(new SplittableRandom(mixed));
    }
    return (tokens, trace) -> {
      List<TextToken> current = protection.apply(tokens);
      for (int i = 0; i < stages.size(); i++) {
        current =
            stages.get(i).step.apply(Collections.unmodifiableList(current), streams.get(i), trace);
      }
      return current;
    };
  }

  /** A sentence for each step that would better run before the one ahead of it. */
  public List<String> outOfOrder() {
    return IntStream.range(1, stages.size())
        .filter(i -> orderOf(i) < orderOf(i - 1))
        .mapToObj(i -> ids().get(i) + " is best run before " + ids().get(i - 1))
        .toList();
  }

  private int orderOf(int index) {
    return stages.get(index).transform.capabilities().preferredOrder();
  }
}
