package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.grammar.tags.Tag;
import dev.reword.testing.Checkout;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindCommandTest {
  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  @Test
  void searchesTheProseOfEachDocumentInAFolder() throws IOException {
    here.write("docs/a.md", "Some **tall** trees.\n\n`tall trees`\n");
    here.write("docs/b.html", "<p title='tall trees'>No</p>\n<p>Some <i>old</i> houses</p>");
    here.write("docs/c.txt", "Nothing.\n");

    assertThat(here.run("find", "-e", "#Adjective #Plural", "docs").out().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("docs/a.md:1:8: "),
            line -> assertThat(line).startsWith("docs/b.html:2:12: "));
    assertThat(here.run("find", "-e", "tall trees", "--count", "docs").out())
        .isEqualTo("docs/a.md:1\ndocs/b.html:0\ndocs/c.txt:0\n");
  }

  @Test
  void pointsAtAnUnknownTagAndNamesTheNearest() {
    CommandResult result = here.runWithInput("", "find", "-e", "a #Adjectve b");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("did you mean", "#Adjective");
    List<String> lines = result.err().lines().toList();
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('#'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".* .* .* .* /x/", "((.? .?)? (.? .?)?)* /x/", "((.*)*)* /x/", "(.+ && .+) /x/"})
  void comesToAnEndOnAVeryLongSentence(String pattern) {
    String words = "la ".repeat(2_000);

    assertThat(here.runWithInput(words, "find", "-c", "-e", pattern).out()).isEqualTo("0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/a/i|no flags",
        "a\\|backslash",
        "a{,}|{n,m}",
        "a{99999999999}|nine digits",
        "a{2}{3}|repeat a repeat",
        "a++|repeat a repeat",
        "{go/adverb}|verb, noun or adjective"
      })
  void saysWhatIsWrongWithAPattern(String pattern, String cause) {
    assertThat(here.runWithInput("a", "find", "-e", pattern).err()).contains(cause);
  }

  @Test
  void refusesPatternsPastTheLimits() {
    String deep = "(".repeat(5_000) + "a" + ")".repeat(5_000);

    assertThat(here.runWithInput("a", "find", "-e", deep).err()).contains("100");
    assertThat(here.runWithInput("a", "find", "-e", "((a{90}){90}){90}").err())
        .containsPattern("10,?000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          not                | never    | We didn't go.                  | We did never go.
          dog                | owl      | A dog's bowl.                  | An owl's bowl.
          very [#Adjective]  | $<0>     | It is a *very old* house.      | It is an *old* house.
          '#Url'             | link     | See https://example.com/a now. | See https://example.com/a now.
          very good          | great    | It is very (good) now.         | It is (great) now.
          very good          | great    | It is a “very” good one.       | It is a “great” one.
          very good          | great    | It is (so very) (good too).    | It is (so great too).
          very [good .]      | $<0>     | It is very (good enough).      | It is (good enough).
          'yes'              | aye      | Say yes/no or no/yes/maybe.    | Say aye/no or no/aye/maybe.
          dog                | $&gy     | Ask @dog about a #dog or dog.  | Ask @dog about a #dog or doggy.
          farmers            | men      | The farmers' market.           | The men's market.
          the [big]? cat     | a $0 dog | We fed the cat.                | We fed a dog.
          run .              | go       | Run `it` now.                  | Run `it` now.
          """)
  void aRuleRewritesWhatItsPatternMatches(
      String pattern, String replacement, String input, String output) throws IOException {
    here.write("r.yml", "rules:\n  - match: " + pattern + "\n    replace: " + replacement);

    assertThat(here.runWithInput(input, "apply", "-r", "r.yml", "--type", "markdown").out())
        .isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          @hasContraction | We dined at Sir William's in town.                  | 0
          @hasContraction | It was not equal to my brother's for him.           | 0
          @hasContraction | She had known Sir William's too long.               | 0
          @hasContraction | I really do think that my brother's in town.        | 1
          @hasContraction | Well, Mr. Wickham's a fool.                         | 1
          "#Superlative"  | She is the handsomest, and the gentlest of them.    | 2
          "#PhoneNumber"  | Call (202) 555-0143 or +1 202-555-0143.             | 4
          "#Value #Unit"  | It was 5°C at 60km/h.                               | 2
          "#Superlative"  | An honest, modest request of the forest's interest. | 0
          """)
  void tellsLookAlikesApart(String pattern, String input, String count) {
    assertThat(here.runWithInput(input, "find", "-c", "--pattern=" + pattern).out())
        .isEqualTo(count + "\n");
  }

  @Test
  void refusesAReplacementThatNamesNoCapture() throws IOException {
    here.write("r.yml", "rules: [{match: 'very [<quality>.]', replace: '$$<x> $<qualty>'}]");

    assertThat(here.runWithInput("very old", "apply", "-r", "r.yml").err())
        .contains("no capture \"qualty\" (did you mean \"quality\"?)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rules:\n  - match: very #Adjective\n",
        "tags:\n  Big:\n    - 🎉 very #Adjective\n"
      })
  void refusesAPatternThatYamlHasCutShort(String rules) throws IOException {
    here.write("cut.yml", rules);
    here.write("comment.yml", rules.replace("#", "# "));

    assertThat(here.runWithInput("very", "check", "-r", "cut.yml").err()).contains("in quotes");
    assertThat(here.runWithInput("quite", "check", "-r", "comment.yml").status()).isZero();
  }

  @Test
  void tagShowsSplitWordsLemmasAndCustomTags() throws IOException {
    here.write("reword.yml", "tags: {Fruit: ['{apple}']}");

    assertThat(here.runWithInput("She didn't buy apples.", "tag").out())
        .containsPattern("did +VBD +do .*#Auxiliary")
        .containsPattern("not +RB .*#Negative")
        .containsPattern("apples +NNS +apple .*#Plural.*#Fruit");
  }

  @ParameterizedTest
  @EnumSource(Tag.class)
  void theManualListsEveryTag(Tag tag) throws IOException {
    assertThat(Files.readString(Checkout.ROOT.resolve("docs/patterns.md")))
        .containsPattern("(?m)(^| )" + tag.title() + "(  | >|$)");
  }

  @Test
  void tagShowsDependencyLabelsOnRequest() throws IOException {
    here.write("parse.txt", "She opened it.");
    assertThat(here.run("tag", "--parse", "parse.txt").out())
        .containsPattern("She +PRP +she +PRON +nsubj +opened");
    assertThat(here.run("tag", "parse.txt").out()).doesNotContain("nsubj");
  }

  @ParameterizedTest
  @ValueSource(strings = {"find -e cat", "tag"})
  void acceptsOptionsThatItsHelpLeavesOut(String command, @TempDir Path empty) {
    Workspace workspace = new Workspace(empty);
    String idle = " --find a --replace b --inflect noun --seed 1";

    assertThat(workspace.runWithInput("A cat", (command + idle).split(" ")))
        .isEqualTo(workspace.runWithInput("A cat", command.split(" ")));
    assertThat(workspace.run((command + " --help").split(" ")).out())
        .contains("--rules")
        .doesNotContain("--find", "--replace", "--inflect", "--seed");
  }

  @Test
  void aRuleKeepsTheSignOfAMentionInPlainText() throws IOException {
    here.write("r.yml", "rules: [{match: dog, replace: $&gy}]");

    assertThat(here.runWithInput("Ask @dog about the #dog.", "apply", "-r", "r.yml").out())
        .isEqualTo("Ask @doggy about the #doggy.");
  }
}
