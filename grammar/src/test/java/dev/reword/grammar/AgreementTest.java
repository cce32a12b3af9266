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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      He opens the door, looks around, sighs, and leaves. | They open the door, look around, sigh, and leave.
      She not only sings but also dances. | They not only sing but also dance.
      He is a cook and, when asked, paints. | They are a cook and, when asked, paint.
      He builds, tests, and ships releases. | They build, test, and ship releases.
      She logs in, then checks the dashboard. | They log in, then check the dashboard.
      He was born in Ohio, studied law at Yale, and now lives in Boston. | They were born in Ohio, studied law at Yale, and now live in Boston.
      She faces fraud charges and risks a long sentence. | They face fraud charges and risk a long sentence.
      He re-runs the job and double-checks the output. | They re-run the job and double-check the output.
      She lives in Leeds; works in York. | They live in Leeds; work in York.
      She teaches as well as writes. | They teach as well as write.
      She opens the file, which is large, and reads it. | They open the file, which is large, and read it.
      He said he was tired and was going home. | They said they were tired and were going home.
      He fills in the fields and hits Send. | They fill in the fields and hit Send.
      She signs the contract and smiles. | They sign the contract and smile.
      """)
  void changesEveryJoinedVerb(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      She writes docs, tests, and scripts. | They write docs, tests, and scripts.
      He discussed budgets and plans for the year. | They discussed budgets and plans for the year.
      She says the server is slow and needs a restart. | They say the server is slow and needs a restart.
      The patch he wrote fixes the bug and adds a test. | The patch they wrote fixes the bug and adds a test.
      When he clicks Save, the app validates the form and stores it. | When they click Save, the app validates the form and stores it.
      The company, he says, is profitable and plans to hire. | The company, they say, is profitable and plans to hire.
      The problem is he never tests. | The problem is they never test.
      He and his team are on call. | They and their team are on call.
      He's a developer who writes tests. | They're a developer who writes tests.
      He says, "It works and is fast." | They say, "It works and is fast."
      """)
  void leavesNounsAndTheVerbsOfOtherSubjects(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      It is she who decides. | It is they who decide.
      Not only does she review patches, but she also writes tests. | Not only do they review patches, but they also write tests.
      "The build is broken," says she. | "The build is broken," say they.
      Tom likes Rust, and so does he. | Tom likes Rust, and so do they.
      She runs the team, doesn't she? | They run the team, don't they?
      Only then is he allowed to merge. | Only then are they allowed to merge.
      He, like most engineers, hates meetings. | They, like most engineers, hate meetings.
      She (the maintainer) signs each release. | They (the maintainer) sign each release.
      What's he want? | What do they want?
      """)
  void findsAVerbThatDoesNotFollowItsPronoun(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      He's worked here for years. | They've worked here for years.
      She's based in Berlin. | They're based in Berlin.
      She's never used Git. | They've never used Git.
      He's used to it. | They're used to it.
      He's considered a genius. | They're considered a genius.
      She's said that it works. | They've said that it works.
      What's she done? | What have they done?
      She's read it. | They've read it.
      """)
  void tellsHasFromIsInAContraction(String input, String expected) {
    assertThat(THEY.apply(input)).isEqualTo(expected);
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
