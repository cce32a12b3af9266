package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.RuleSet;
import dev.reword.formats.TestRewriter;
import dev.reword.grammar.TaggedRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementDoubtTest {
  private static final TestRewriter THEY = TaggedRules.packs("singular-they");
  private static final TestRewriter NOUNS =
      TaggedRules.rules(
          "{find: manpower, replace: workers, agree: plural},"
              + " {find: credentials, replace: password, agree: singular}");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      She handles calls and reports.
      He plays guitar and drums.
      He watches movies and shows online.
      He lives in Paris and in summer travels.
      He analyses data and models risk.
      """)
  void holdsAWordThatMayBeAVerbOrANoun(String input) {
    assertHeld(THEY, input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      She believes the report is wrong and has asked for a review.
      The system emails the user when he registers and stores his address.
      He owns a startup that makes drones and sells them abroad.
      """)
  void holdsAVerbThatMayHaveAnotherSubject(String input) {
    assertHeld(THEY, input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      He's loved and respected.
      He's wanted for murder.
      """)
  void holdsAContractionThatMayBeHasOrIs(String input) {
    assertHeld(THEY, input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      I saw her work at the gallery.
      They showed her pictures of the house.
      A friend of his works at Google.
      """)
  void holdsAPronounThatMayBeAnOwnerOrNot(String input) {
    assertHeld(THEY, input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Give it to him who waits.
      """)
  void holdsAnObjectWhoseRelativeClauseWouldNotAgree(String input) {
    assertHeld(THEY, input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Tom is older than he and she knows it.
      """)
  void holdsTwoPronounsThatAreNotOneSubject(String input) {
    assertHeld(THEY, input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      This manpower is ready.
      These credentials are old.
      Check that the credentials work and restart the server.
      """)
  void holdsNounsToo(String input) {
    assertHeld(NOUNS, input);
  }

  @Test
  void holdsASentenceThatMayGoOnAfterAnAbbreviation() {
    assertHeld(THEY, "She holds a Ph.D. in physics and teaches at MIT.");
  }

  @Test
  void holdsEveryPronounOfTheSentenceAndNoOther() {
    assertThat(THEY.apply("He saw her work and told him himself. She checks her mail."))
        .isEqualTo("He saw her work and told him himself. They check their mail.");
  }

  @Test
  void noRuleOfThePackRunsWithoutGrammar() {
    RuleSet rules = TaggedRules.packRules("singular-they");

    assertThat(rules.rules())
        .anyMatch(rule -> !rule.needsGrammar())
        .allMatch(rules.needingGrammar());
  }

  private static void assertHeld(TestRewriter rewriter, String input) {
    assertThat(rewriter.apply(input)).isEqualTo(input);
    assertThat(rewriter.check(input))
        .extracting(SourceFinding::doubt)
        .containsOnly(Doubt.AGREEMENT);
  }
}
