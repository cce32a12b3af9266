package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How the core fits a replacement into its sentence. The rules are in YAML, which the core cannot
 * read.
 */
class ProseTest {
  private static final TestRewriter DELETING =
      TestRewriter.rules(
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
    DELETING.assertRewrites(DocumentReader.TEXT, input, expected);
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
    TestRewriter.replacing("bug", "error").assertRewrites(DocumentReader.TEXT, input, expected);
  }

  @Test
  void leavesAnArticleThatAnotherRuleHasMatched() {
    TestRewriter rewriter =
        TestRewriter.rules("{find: vitamin a, replace: vitamin a}, {find: bug, replace: error}");

    assertThat(rewriter.apply("the vitamin a bug")).isEqualTo("the vitamin a error");
  }

  @Test
  void hearsARegexReplacementAsAWordEvenInCapitals() {
    TestRewriter rewriter = TestRewriter.rules("{regex: (hum)our, replace: $1or}");

    assertThat(rewriter.apply("A HUMOUR")).isEqualTo("A HUMOR");
  }

  @Test
  void aRegexReadsCrlfAsOneLineBreak() {
    TestRewriter rewriter =
        TestRewriter.rules(
            "{regex: '\\s{2,}', replace: ' ', word: false}, {regex: end$, replace: stop}");

    rewriter.assertRewrites(DocumentReader.TEXT, "a¶b  end¶¶end¶", "a¶b stop¶¶stop¶");
  }

  @Test
  void anAbbreviationDoesNotStartASentence() {
    assertThat(TestRewriter.replacing("API", "interface").apply("Some, e.g. API keys. API keys."))
        .isEqualTo("Some, e.g. interface keys. Interface keys.");
  }

  @Test
  void anAcronymDoesNotPutItsArticleInCapitals() {
    assertThat(TestRewriter.replacing("URL", "address").apply("A URL for plan A URL"))
        .isEqualTo("An address for plan A address");
  }

  @Test
  void doesNotSplitAFlag() {
    assertThat(TestRewriter.replacing("🇸🇪", "SE").apply("🇺🇸🇪🇸 🇸🇪"))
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
    assertThat(TestRewriter.replacing("backup", "copy").apply("backup " + address + " backup"))
        .isEqualTo("copy " + address + " copy");
  }
}
