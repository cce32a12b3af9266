package dev.reword.grammar.machine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.text.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokenMachineTest {
  private static final int LENGTH = 2_000;
  private int tokensRead;

  private PatternNode<String> one(char wanted) {
    return new PatternNode.Take<>(
        (tokens, index) -> {
          tokensRead++;
          return tokens.charAt(index) == wanted ? 1 : 0;
        },
        true);
  }

  private static PatternNode<String> many(PatternNode<String> body) {
    return new PatternNode.Repeat<>(body, 1, PatternNode.UNBOUNDED, false);
  }

  private static TokenMachine<String> machine(PatternNode<String> shape, String tokens) {
    return new TokenMachine<>(new TokenProgram<>(shape), tokens, new Span(0, tokens.length()));
  }

  @Test
  void readsEachTokenOnlySoOftenBetweenUnboundedSides() {
    PatternNode<String> both = new PatternNode.All<>(List.of(many(one('a')), many(one('a'))));
    PatternNode<String> shape = new PatternNode.Sequence<>(List.of(both, one('b')));
    assertThat(machine(shape, "a".repeat(LENGTH)).find(0)).isNull();
    assertThat(tokensRead).isLessThan(100 * LENGTH);
  }

  @Test
  void keepsTheCapturesOfAnEndingThatMatchesShare() {
    PatternNode<String> shape =
        new PatternNode.Sequence<>(
            List.of(
                many(new PatternNode.Capture<>(1, one('a'))),
                new PatternNode.Capture<>(2, one('b'))));
    TokenMachine<String> machine = machine(shape, "a".repeat(200) + "b");
    for (int start = 0; start < 200; start++) {
      MachineMatch match = requireNonNull(machine.matchAt(start));
      assertThat(match.tokensOf(1)).isEqualTo(new Span(start, 200));
      assertThat(match.tokensOf(2)).isEqualTo(new Span(200, 201));
    }
  }
}
