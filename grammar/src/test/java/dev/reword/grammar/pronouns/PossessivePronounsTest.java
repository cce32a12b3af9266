package dev.reword.grammar.pronouns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.TestRewriter;
import dev.reword.grammar.TaggedRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PossessivePronounsTest {
  private static final TestRewriter THEY = TaggedRules.packs("singular-they");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      We gave her flowers. | We gave them flowers.
      They made her captain. | They made them captain.
      Let her work. | Let them work.
      The admin granted her access to the repo. | The admin granted them access to the repo.
      They paid her $500. | They paid them $500.
      I saw her leave the building. | I saw them leave the building.
      I told her everything. | I told them everything.
      A colleague drove her home. | A colleague drove them home.
      I met her last week. | I met them last week.
      The job took her three hours. | The job took them three hours.
      We kept her informed. | We kept them informed.
      """)
  void findsHerAsAnObject(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      We gave her flowers to the nurse. | We gave their flowers to the nurse.
      She gave her talk on Monday. | They gave their talk on Monday.
      She made her decision. | They made their decision.
      She told her manager. | They told their manager.
      She sold her home. | They sold their home.
      It was her last week at work. | It was their last week at work.
      They watch her every move. | They watch their every move.
      She did her best. | They did their best.
      She helps her team debug tests. | They help their team debug tests.
      Her "fix" broke the build. | Their "fix" broke the build.
      """)
  void findsHerAsAnOwner(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      His is the faster one. | Theirs is the faster one.
      The idea was his alone. | The idea was theirs alone.
      I took his and left mine. | I took theirs and left mine.
      It was his and Tom's idea. | It was their and Tom's idea.
      He pushed with all his might. | They pushed with all their might.
      His (unreviewed) patch landed. | Their (unreviewed) patch landed.
      """)
  void tellsTheTwoUsesOfHis(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }
}
