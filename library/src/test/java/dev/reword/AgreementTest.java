package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.project.ExampleRunner;
import dev.reword.project.ProjectRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
  private static final Rewriter THEY = Rewriter.of(Rules.pack("singular-they"));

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
      He *has* left and **is** hiding. | They *have* left and **are** hiding.
      He who hesitates is lost. | They who hesitate are lost.
      It made her desperate, and her calm, kind friend left. | It made them desperate, and their calm, kind friend left.
      I saw her with her dog; it is his. | I saw them with their dog; it is theirs.
      """)
  void makesVerbsFollowThey(String input, String expected) {
    assertThat(THEY.apply(input, DocumentType.MARKDOWN)).isEqualTo(expected);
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
    assertThat(
            Rewriting.rules("{find: they, replace: it, agree: singular}")
                .apply(input, DocumentType.TEXT))
        .isEqualTo(expected);
  }

  @Test
  void aVerbThatAnotherRuleReplacesAgreesToo() {
    Rewriter both =
        Rewriter.of(Rules.builder().addPack("singular-they").addPack("plain-english").build());
    assertThat(both.apply("She makes use of it.", DocumentType.TEXT)).isEqualTo("They use it.");
  }

  @Test
  void theSpellingPacksAreEachOthersReverse() {
    String american =
        "Travelers canceled the marvelous, gray theater catalog; we analyzed, fulfilled and centered a moldy defense.";
    String british =
        "Travellers cancelled the marvellous, grey theatre catalogue; we analysed, fulfilled and centred a mouldy defence.";
    assertThat(Rewriter.of(Rules.pack("british")).apply(american, DocumentType.TEXT))
        .isEqualTo(british);
    assertThat(Rewriter.of(Rules.pack("american")).apply(british, DocumentType.TEXT))
        .isEqualTo(american);
  }

  @Test
  void theVerbsEditsBelongToTheFinding() {
    assertThat(THEY.check("Does he know?", DocumentType.TEXT).get(0).edits())
        .extracting(Edit::text)
        .containsExactly("Do", "they");
  }

  @ParameterizedTest
  @CsvSource({
    "singular-they, 5",
    "plain-english, 100",
    "inclusive, 50",
    "american, 300",
    "british, 300"
  })
  void everyRuleOfAPackHasExamplesThatHold(String name, int leastRules) {
    ProjectRules rules = Rules.pack(name).loaded();
    assertThat(rules.inForce().rules())
        .hasSizeGreaterThanOrEqualTo(leastRules)
        .allMatch(rule -> !rule.examples().isEmpty());
    assertThat(ExampleRunner.run(rules).failures())
        .extracting(failure -> failure.input() + " gave " + failure.actual())
        .isEmpty();
  }

  @Test
  void mendsThePossessiveOfANounThatChangesItsNumber() {
    Rewriter rewriter =
        Rewriter.of(
            Rules.parse(
                "rules: [{find: manpower, replace: workers, agree: plural}, {find: hands, replace: staff, agree: singular}]"));

    assertThat(
            rewriter.apply(
                "The manpower's cost is high. The hands' pay is low.", DocumentType.TEXT))
        .isEqualTo("The workers' cost is high. The staff's pay is low.");
  }
}
