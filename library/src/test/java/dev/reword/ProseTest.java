package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
  private static final Rewriter DELETING =
      Rewriting.rules(
          "{find: [very, basically, really], replace: ''}, {find: big, replace: enormous}, {find: utilize, replace: use}");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          Basically, it works. => It works.
          It works, basically. => It works.
          However, basically, it works. => However, it works.
          It works really basically. => It works.
          Basically really utilize it. => Use it.
          Basically iPhones work. => iPhones work.
          It is a very big step. => It is an enormous step.
          Basically a big step. => An enormous step.
          AN VERY NEW STEP => A NEW STEP
          one¶very¶two => one¶two
          it works¶basically. => it works.
          one very¶two => one¶two
          one¶very¶¶two => one¶¶two
          Yes. Basically. No. => Yes. No.
          Basically: yes => Yes
          a very-old one => an old one
          """)
  void leavesNothingStrayAfterADeletion(String input, String expected) {
    Rewriting.assertRewrites(DELETING, DocumentType.TEXT, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          a "bug" => an "error"
          a¶bug => an¶error
          Q&A bug, n/a bug, -a bug, idea bug => Q&A error, n/a error, -a error, idea error
          wait--a bug...a bug => wait--an error...an error
          a¶¶bug => a¶¶error
          Note: A bug in plan A bug lists => Note: An error in plan A error lists
          - A bug => - An error
          """)
  void repairsOnlyWhatIsAnArticle(String input, String expected) {
    Rewriting.assertRewrites(
        Rewriting.replacing("bug", "error"), DocumentType.TEXT, input, expected);
  }

  @Test
  void leavesAnArticleThatAnotherRuleHasMatched() {
    Rewriter rewriter =
        Rewriting.rules("{find: vitamin a, replace: vitamin a}, {find: bug, replace: error}");

    assertThat(rewriter.apply("the vitamin a bug", DocumentType.TEXT))
        .isEqualTo("the vitamin a error");
  }

  @Test
  void hearsARegexReplacementAsAWordEvenInCapitals() {
    Rewriter rewriter = Rewriting.rules("{regex: (hum)our, replace: $1or}");

    assertThat(rewriter.apply("A HUMOUR", DocumentType.TEXT)).isEqualTo("A HUMOR");
  }

  @Test
  void aRegexReadsCrlfAsOneLineBreak() {
    Rewriter rewriter =
        Rewriting.rules(
            "{regex: '\\s{2,}', replace: ' ', word: false}, {regex: end$, replace: stop}");

    Rewriting.assertRewrites(rewriter, DocumentType.TEXT, "a¶b  end¶¶end¶", "a¶b stop¶¶stop¶");
  }

  @Test
  void anAbbreviationDoesNotStartASentence() {
    assertThat(
            Rewriting.replacing("API", "interface")
                .apply("Some, e.g. API keys. API keys.", DocumentType.TEXT))
        .isEqualTo("Some, e.g. interface keys. Interface keys.");
  }

  @Test
  void anAcronymDoesNotPutItsArticleInCapitals() {
    assertThat(
            Rewriting.replacing("URL", "address").apply("A URL for plan A URL", DocumentType.TEXT))
        .isEqualTo("An address for plan A address");
  }

  @Test
  void doesNotSplitAFlag() {
    assertThat(Rewriting.replacing("🇸🇪", "SE").apply("🇺🇸🇪🇸 🇸🇪", DocumentType.TEXT))
        .isEqualTo("🇺🇸🇪🇸 SE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../backup/a",
        "~/.backup/a",
        "host.org:8080/backup",
        "MAILTO:backup",
        "(/backup/a)",
        "git+ssh://backup"
      })
  void leavesAddressesAlone(String address) {
    assertThat(
            Rewriting.replacing("backup", "copy")
                .apply("backup " + address + " backup", DocumentType.TEXT))
        .isEqualTo("copy " + address + " copy");
  }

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
    Rewriter rewriter =
        Rewriting.rules(
            "{find: kid, replace: child, inflect: noun}, {find: boss, replace: manager, inflect: noun}");

    Rewriting.assertRewrites(rewriter, DocumentType.TEXT, input, expected);
  }

  @Test
  void keepsThePersonOfBe() {
    Rewriter rewriter = Rewriting.rules("{find: be able to, replace: be free to, inflect: verb}");

    assertThat(rewriter.apply("Tom and Ann were able to go. I am able to stay.", DocumentType.TEXT))
        .isEqualTo("Tom and Ann were free to go. I am free to stay.");
  }
}
