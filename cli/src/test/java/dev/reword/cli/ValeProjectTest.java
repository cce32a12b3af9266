package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import dev.reword.testing.CommandResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands in a folder that has a {@code .vale.ini}. */
class ValeProjectTest {
  private static final String AVOID = "{extends: existence, message: '<%s>', tokens: [simply]}";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("styles/House/A.yml", AVOID);
    here.write("styles/House/B.yml", AVOID);
    here.write(
        "styles/House/Terms.yml",
        "{extends: substitution, message: 'Use %s', swap: {Javascript: JavaScript, utilize: use}}");
    project("[*.md]¶BasedOnStyles = House");
  }

  private void project(String keys) throws IOException {
    here.write(".vale.ini", "StylesPath = styles\n" + keys.replace('¶', '\n'));
  }

  /** The findings as file, line and rule. */
  private List<String> findings(String... paths) {
    List<String> args = new ArrayList<>(List.of("check", "--format", "json"));
    args.addAll(List.of(paths));
    return here.run(args.toArray(String[]::new))
        .out()
        .lines()
        .map(
            line ->
                line.replaceAll(
                    "\\{\"file\":\"(.*?)\",\"line\":(\\d+),.*?\"rule\":\"House\\.(\\w+)\".*",
                    "$1:$2:$3"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          [*]¶BasedOnStyles = House¶House.B = NO => a.md:1:A d/e/a.md:1:A d/t.txt:1:A
          [*.txt]¶House.B = YES¶[*]¶House.B = NO => d/t.txt:1:B
          [*]¶BasedOnStyles = House¶House.A = NO¶[d/*]¶BasedOnStyles = => a.md:1:B
          [d/*.md]¶House.A = YES ; a star crosses folders => d/e/a.md:1:A
          [**/a.{md,rst}]¶House.A = error => a.md:1:A d/e/a.md:1:A
          [!d/**]¶House.A: YES => a.md:1:A
          MinAlertLevel = error¶[a.md]¶BasedOnStyles = House¶House.B = error => a.md:1:B
          [formats]¶txt = md¶[*.md]¶House.A = YES¶House.B = off => a.md:1:A d/e/a.md:1:A
          """)
  void sectionsChooseRulesAsInVale(String keys, String expected) throws IOException {
    project(keys);
    for (String name : List.of("a.md", "d/e/a.md", "d/t.txt", "styles/a.md", "node_modules/a.md")) {
      here.write(name, "It is simply so.\n");
    }

    assertThat(findings()).containsExactly(expected.split(" "));
  }

  @Test
  void aBareApplyMendsWhatIsMechanicalAndNamesWhatWaitsForTrust() throws IOException {
    here.write("a.md", "We utilize Javascript.\n");

    CommandResult result = here.run("apply", "--write");

    assertThat(here.read("a.md")).isEqualTo("We utilize JavaScript.\n");
    assertThat(result.err()).contains("House.Terms (1)", "--set trust=House.Terms");
  }

  @Test
  void aRewordYmlCanIncludeTheProjectAndTrustIt() throws IOException {
    here.write("reword.yml", "include: [.vale.ini]\nsettings: {trust: [House.T*, Hous.A]}\n");
    here.write("a.md", "We utilize it.\n");
    here.write("styles/notes.md", "We utilize it.\n");

    CommandResult result = here.run("apply", "--write");

    assertThat(here.read("a.md")).isEqualTo("We use it.\n");
    assertThat(here.read("styles/notes.md")).isEqualTo("We utilize it.\n");
    assertThat(result.err())
        .contains("\"Hous.A\" fits no rule to trust (did you mean \"House.A\"?)");
  }

  @Test
  void anOwnRuleWinsOverAnIncludedOne() throws IOException {
    here.write("reword.yml", "include: [.vale.ini]\nrules: [{find: Javascript, replace: JS}]\n");
    here.write("a.md", "Use Javascript.\n");

    assertThat(here.run("check").out()).doesNotContain("House.Terms");
    assertThat(here.run("apply", "a.md").out()).isEqualTo("Use JS.\n");
  }

  @Test
  void standardInputFitsTheSectionOfItsType() {
    assertThat(here.runWithInput("Javascript", "apply", "--type", "markdown").out())
        .isEqualTo("JavaScript");
    CommandResult asText = here.runWithInput("Javascript", "apply");
    assertThat(asText.out()).isEqualTo("Javascript");
    assertThat(asText.err()).contains("no section", "--type");
  }

  @Test
  void aMappedExtensionIsReadAsItsTypeUnlessItIsCode() throws IOException {
    project("[formats]¶txt = rst¶py = md¶[*]¶BasedOnStyles = House");
    here.write("a.txt", "Javascript ``Javascript``\n");
    here.write("a.py", "Javascript = 1\n");

    here.run("apply", "--write");

    assertThat(here.read("a.txt")).isEqualTo("JavaScript ``Javascript``\n");
    assertThat(here.read("a.py")).isEqualTo("Javascript = 1\n");
  }

  @Test
  void whatTheProjectIgnoresIsLeftAlone() throws IOException {
    project(
        """
        IgnoredScopes = a
        SkippedScopes = blockquote
        IgnoredClasses = old
        [*.md]
        BasedOnStyles = House
        TokenIgnores = (@@.{1,20}@@), (=[a-z,]+ Javascript)
        BlockIgnores = (?s)(BEGIN.*?END)
        """);
    String ignored =
        """
        [Javascript](a) @@ Javascript @@ =a,b Javascript `Javascript`

        > Javascript

        <div class="old"><p>Javascript</p></div>

        BEGIN

        Javascript END
        """;
    here.write("a.md", ignored + "\nJavascript\n");

    assertThat(here.run("apply", "a.md").out()).isEqualTo(ignored + "\nJavaScript\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a.md => <!-- vale off -->¶¶simply¶¶<!-- vale on -->¶¶<!-- vale House.B = NO -->¶¶simply => a.md:9:A
          a.md => <!-- vale House = NO -->¶¶simply¶¶<!-- vale House.B = YES -->¶¶simply => a.md:7:B
          a.md => <!-- vale House.A["x", "simply"] = NO -->¶¶simply => a.md:3:B
          a.md => <!-- vale House.A = off -->¶¶@simply => a.md:3:B
          a.md => simply <!-- vale House.A = NO -->¶¶<!-- vale style = Vale -->¶¶simply => a.md:1:A a.md:1:B
          a.mdx => {/* vale House.A = NO */}¶¶simply => a.mdx:3:B
          a.rst => .. vale House.A = NO¶¶simply => a.rst:3:B
          a.adoc => pass:[<!-- vale House.A = NO -->]¶¶simply => a.adoc:3:B
          a.html => <!-- vale House.A = NO -->¶<p>simply => a.html:2:B
          """)
  void commentsSwitchRulesOff(String name, String text, String expected) throws IOException {
    project("[*]¶BasedOnStyles = House");
    here.write(name, text.replace('¶', '\n'));

    assertThat(findings()).containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          text => 2 4 6 8 10 12 14 16
          paragraph => 6
          sentence => 6
          heading.h2 => 4
          ~heading & ~table => 2 6 8 10 16
          [list, blockquote] => 8 10
          table.header => 12
          table.cell => 14
          alt => 16
          text.frontmatter.title => 2
          strong => 6
          emphasis => 8
          link => 10
          summary => 6 8 10
          raw => 2 4 6 8 10 12 14 16 18
          """)
  void scopesChooseText(String scope, String lines) throws IOException {
    project("[*]¶House.A = YES");
    here.write(
        "styles/House/A.yml", "extends: existence\nmessage: m\ntokens: [x]\nscope: " + scope);
    here.write(
        "a.md",
        "---\ntitle: a x\n---\n## x\n\n**x**\n\n- *x*\n\n> [x](y)\n\n|x|\n|-|\n|x|\n\n![x](y)\n\n`x`\n");

    assertThat(findings())
        .containsExactlyElementsOf(
            Stream.of(lines.split(" ")).map(line -> "a.md:" + line + ":A").toList());
  }

  @Test
  void frontMatterAndAlternativeTextAreEditedOnlyOnRequest() throws IOException {
    String page = "---\ntitle: Javascript\n---\n![Javascript](a.png)\n";
    here.write("a.md", page);

    assertThat(findings()).containsExactly("a.md:2:Terms", "a.md:4:Terms");
    assertThat(here.run("apply", "a.md").out()).isEqualTo(page);
    assertThat(here.run("apply", "--set", "also=alt,front-matter", "a.md").out())
        .isEqualTo(page.replace("Javascript", "JavaScript"));
  }

  @Test
  void aSequenceRunsOnTheTagger() throws IOException {
    here.write(
        "styles/House/A.yml",
        """
        extends: sequence
        message: "%[2]s after %[1]s"
        tokens: [{tag: NN|NNS}, {pattern: using}, {pattern: it, negate: true}]
        """);
    here.write("a.md", "Open the file using vim. We are using vim. Open the door using it.\n");

    assertThat(here.run("check").out()).containsOnlyOnce("after").contains("using after file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"config/vocabularies", "Vocab"})
  void aVocabularyAsPeopleSaveItMakesTerms(String folder) throws IOException {
    here.write(
        ".vale.ini",
        "\uFEFFStylesPath = styles\r\nVocab = Ours\r\n[*]\r\nBasedOnStyles = Vale\r\n");
    here.write(
        "styles/" + folder + "/Ours/accept.txt",
        "\uFEFFRedis \r\n# note\r\n[Pp]ython\r\nC++\r\nNode\\.js\r\n");
    here.write("a.md", "We run redis, python, PYTHON, c++ and node.js here.\n");

    CommandResult result = here.run("apply", "--write");

    assertThat(here.read("a.md"))
        .isEqualTo("We run Redis, python, PYTHON, C++ and Node.js here.\n");
    assertThat(result.err()).contains("1 rule stays with Vale (spelling)", "Changed 1 of 1 file");
    assertThat(here.run("check").out()).contains("Use '[Pp]ython' instead of 'PYTHON'");
    assertThat(here.run("rules").out()).contains("Vale.Spelling  stays with Vale");
  }

  @Test
  void aFaultyRuleIsNamedAndSkipped() throws IOException {
    here.write(
        "styles/House/B.yml", "extends: existence\nmessage: m\ntokens:\n  - fine\n  - '('\n");
    here.write("a.md", "simply\n");

    assertThat(findings()).containsExactly("a.md:1:A");
    assertThat(here.run("check").err()).contains("styles/House/B.yml:5:5: skipped: invalid regex");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          [*.md => .vale.ini:2:1: a section needs
          [*]¶BasedOnStyles House => .vale.ini:3:1: expected a key
          MinAlertLevel = loud => .vale.ini:2:1: MinAlertLevel must be
          BasedOnStyles = House => .vale.ini:2:1: BasedOnStyles belongs in a section
          [*]¶Vocab = Ours => .vale.ini:3:1: Vocab belongs above
          Vocab = Ours => .vale.ini:2:1: there is no vocabulary "Ours"
          [*]¶House.A = maybe => .vale.ini:3:1: House.A must be YES, NO
          [*.{md]¶House.A = YES => .vale.ini:2:1: [*.{md] is no valid glob
          [*]¶TokenIgnores = (a => .vale.ini:3:1: invalid regex
          """)
  void aFaultyProjectFileIsAnErrorWithItsLine(String keys, String message) throws IOException {
    project(keys);

    CommandResult result = here.run("check");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void aFileThatNoSectionCoversDoesNotPassForClean() throws IOException {
    here.write("a.rst", "simply\n");

    assertThat(here.run("check", "a.rst").err())
        .contains("no section of the Vale project is for a.rst");
  }

  @Test
  void aProjectFileAboveTheRepositoryReachesOnlyTheCurrentFolder() throws IOException {
    here.write("repository/.git/HEAD", "ref: refs/heads/main\n");
    here.write("repository/a.md", "Javascript\n");
    here.write("outside.md", "Javascript\n");

    new Workspace(here.folder().resolve("repository")).run("apply", "--write");

    assertThat(here.read("repository/a.md")).isEqualTo("JavaScript\n");
    assertThat(here.read("outside.md")).isEqualTo("Javascript\n");
  }

  @Test
  void initSaysThatItReplacesTheProject() {
    assertThat(here.run("init").err()).contains("list .vale.ini under \"include\"");
  }

  @Test
  void aNewQuoteDoesNotUndoTheCodeBesideItInAsciidoc() throws IOException {
    Path rule =
        here.write(
            "Quotes.yml",
            "{extends: substitution, message: Use %s, nonword: true, swap: {’: \"'\"}}");
    here.write("a.adoc", "It’s `foo`’s manual.\n");

    assertThat(here.run("apply", "-r", rule.toString(), "a.adoc").out())
        .isEqualTo("It's `foo`pass:c[']s manual.\n");
  }

  @Test
  void serialisedRulesNeedTheProjectNoLonger() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Rules.load(here.folder().resolve(".vale.ini")));
    }
    Files.move(here.folder().resolve("styles"), here.folder().resolve("gone"));

    Rules rules =
        (Rules) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(Rewriter.of(rules).apply("Javascript", DocumentType.MARKDOWN))
        .isEqualTo("JavaScript");
  }
}
