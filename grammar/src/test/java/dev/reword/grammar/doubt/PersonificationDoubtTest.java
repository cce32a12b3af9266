package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.TestRewriter;
import dev.reword.grammar.TaggedRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersonificationDoubtTest {
  private static final TestRewriter THEY = TaggedRules.packs("singular-they");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      The schooner left at noon. She was slow. | The schooner left at noon. She was slow.
      She turned, and the waves struck her narrow hull. | She turned, and the waves struck her narrow hull.
      On the ship was a woman. She was ill. | On the ship was a woman. They were ill.
      The ship was his. | The ship was theirs.
      She saw the ship. | They saw the ship.
      """)
  void leavesThePronounsOfAShip(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }
}
