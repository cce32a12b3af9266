package dev.reword.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflectingRulesTest {

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          She said 'feed the kids' and left. => She said 'feed the children' and left.
          'Yes,' said the kids' aunt. => 'Yes,' said the children's aunt.
          In the '90s the kids' toys broke. => In the '90s the children's toys broke.
          He said 'take the kids' toys away' to me. => He said 'take the children's toys away' to me.
          It is the boss' car. => It is the manager's car.
          THE KIDS' BOOTS ARE WET => THE CHILDREN'S BOOTS ARE WET
          """)
  void tellsAPossessiveFromAClosingQuote(String input, String expected) {
    TestRewriter rewriter =
        TaggedRules.rules(
            "{find: kid, replace: child, inflect: noun}, {find: boss, replace: manager, inflect: noun}");

    rewriter.assertRewrites(DocumentReader.TEXT, input, expected);
  }

  @Test
  void keepsThePersonOfBe() {
    TestRewriter rewriter =
        TaggedRules.rules("{find: be able to, replace: be free to, inflect: verb}");

    assertThat(rewriter.apply("Tom and Ann were able to go. I am able to stay."))
        .isEqualTo("Tom and Ann were free to go. I am free to stay.");
  }

  @Test
  void theSpellingPacksAreEachOthersReverse() {
    String american =
        "Travelers canceled the marvelous, gray theater catalog; we analyzed, fulfilled and centered a moldy defense.";
    String british =
        "Travellers cancelled the marvellous, grey theatre catalogue; we analysed, fulfilled and centred a mouldy defence.";
    assertThat(TaggedRules.packs("british").apply(american)).isEqualTo(british);
    assertThat(TaggedRules.packs("american").apply(british)).isEqualTo(american);
  }

  @Test
  void anOwnerAtTheEndOfAFragmentIsNoSubject() {
    TestRewriter rules =
        TaggedRules.rules("{match: child, replace: kids}, {match: soup, replace: stew}");

    assertThat(rules.apply("the child's toy")).isEqualTo("the kids' toy");
    assertThat(rules.apply("The soup's cold.")).isEqualTo("The stew is cold.");
  }
}
