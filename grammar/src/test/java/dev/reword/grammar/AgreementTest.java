package dev.reword.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.text.TextEdit;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
  private static final TestRewriter THEY = TaggedRules.packs("singular-they");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      He’s gone, and she’s late. | They’ve gone, and they’re late.
      She's late, isn't she? | They're late, aren't they?
      Where's he going? | Where are they going?
      SHE WORKS HERE. | THEY WORK HERE.
      She and Tom are here. | They and Tom are here.
      If s/he tries, he/she wins. | If they try, they win.
      She sings and dances, but Tom watches. | They sing and dance, but Tom watches.
      He who hesitates is lost. | They who hesitate are lost.
      It made her desperate, and her calm, kind friend left. | It made them desperate, and their calm, kind friend left.
      I saw her with her dog; it is his. | I saw them with their dog; it is theirs.
      """)
  void makesVerbsFollowThey(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      They're late and have no key. | It's late and has no key.
      Do they know? They don't. | Does it know? It doesn't.
      They try and fail. They will try and fail. | It tries and fails. It will try and fail.
      """)
  void makesVerbsSingular(String input, String expected) {
    assertThat(TaggedRules.rules("{find: they, replace: it, agree: singular}").apply(input))
        .isEqualTo(expected);
  }

  @Test
  void aVerbThatAnotherRuleReplacesAgreesToo() {
    TestRewriter both = TaggedRules.packs("singular-they", "plain-english");
    assertThat(both.apply("She makes use of it.")).isEqualTo("They use it.");
  }

  @Test
  void theVerbsEditsBelongToTheFinding() {
    assertThat(THEY.check("Does he know?").get(0).edits())
        .extracting(TextEdit::text)
        .containsExactly("Do", "they");
  }

  @Test
  void mendsThePossessiveOfANounThatChangesItsNumber() {
    TestRewriter rewriter =
        TaggedRules.rules(
            "{find: manpower, replace: workers, agree: plural}, {find: hands, replace: staff, agree: singular}");

    assertThat(rewriter.apply("The manpower's cost is high. The hands' pay is low."))
        .isEqualTo("The workers' cost is high. The staff's pay is low.");
  }
}
