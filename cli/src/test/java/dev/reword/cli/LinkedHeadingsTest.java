package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.params.provider.ValueSource;

/** Which links of other documents hold the edit of a heading back. */
class LinkedHeadingsTest {
  private static final String PAGE = "# The file\n\nThe file.\n";
  private static final String HELD = "# The file\n\nThe page.\n";
  private static final String MADE = "# The page\n\nThe page.\n";
  private static final String RULES = "rules: [{find: file, replace: page}]\n";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("reword.yml", RULES);
    here.write("docs/guide/a.md", PAGE);
    here.write("docs/guide/other.md", "Other\n");
    here.write("docs/index.md", "Start\n");
  }

  private String rewritten() {
    return here.run("apply", "docs/guide/a.md").out();
  }

  @ParameterizedTest
  @CsvSource({
    "guide/a.md, true",
    "./guide/%61.md?plain=1, true",
    "guide/a, true",
    "guide/a/, true",
    "guide/a.html, true",
    "/v2/some-slug, true",
    "no/such.md, true",
    "../, true",
    "https://www.example.org/manual/guide/a/, true",
    "'', false",
    "guide/other.md, false",
    "guide/other/, false",
    "guide/other.html, false",
    "index.md, false",
    "https://example.org/manuals/guide/a/, false",
    "https://example.com/guide/a.md, false"
  })
  void thePathOfALinkDecidesWhereItCanBeResolved(String path, boolean holds) throws IOException {
    here.write("mkdocs.yml", "site_url: https://example.org/manual\n");
    here.write("docs/b.md", "[See](" + path + "#the-file)\n");

    assertThat(rewritten()).isEqualTo(holds ? HELD : MADE);
  }

  @Test
  void holdsTheManyEditsOfALongTitleTogether() throws IOException {
    String text = "# " + "file ".repeat(200) + "\n";
    String linked = text + "\n[See](#" + "file-".repeat(199) + "file)\n";
    here.write("docs/free.md", text);
    here.write("docs/linked.md", linked);

    assertThat(here.run("apply", "docs/free.md").out()).doesNotContain("file");
    assertThat(here.run("apply", "docs/linked.md").out()).isEqualTo(linked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          docs/guide/b.md | See [[a#The file]].
          docs/b.mdx | See [it](guide/a.md#the-file).
          docs/b.html | <a class=x href="guide/a.html?x=1&amp;y=2#the%2Dfile">See</a>
          docs/b.rst | See `it <guide/a.html#the-file>`_.
          docs/b.adoc | See link:guide/a.html#the-file[it].
          """)
  void theMessageNamesALinkOfAnyType(String name, String link) throws IOException {
    here.write(name, "First.\r\n\r\n" + link);

    assertThat(here.run("check", "--format", "json", "docs/guide/a.md").out())
        .contains("(see the link at " + name + ":3)", "\"doubt\":\"anchor\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          adoc | [[id]]¶== The file | <<The file>> | true
          adoc | [[id]]¶== The file | <<id>> <<_the_file>> | false
          rst | The--file¶========= | :ref:`the--file` | true
          rst | The file¶======== | :ref:`the-file` | false
          """)
  void someLinksHoldOnlyATitleThatTheyQuote(String type, String title, String link, boolean holds)
      throws IOException {
    here.write("docs/titled." + type, title.replace('¶', '\n') + "\n");
    here.write("docs/linking." + type, link + "\n");

    assertThat(here.run("apply", "docs/titled." + type).out()).contains(holds ? "file" : "page");
  }

  @Test
  void theLinksOfADocumentToAnotherDoNotHoldItsOwnHeading() throws IOException {
    here.write("docs/guide/a.md", PAGE + "\n[See](other.md#the-file) and [[Other#The file]]\n");
    assertThat(rewritten()).startsWith(MADE);

    here.write("docs/guide/a.md", PAGE + "\n[See](a.md#the-file)\n");
    assertThat(rewritten()).startsWith(HELD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--8<-- \"guide/a.md\"",
        "--8<--\nguide/a.md\n--8<--",
        "import A from './guide/a.md';",
        "<!--@include: ./guide/a.md-->",
        "{% include_relative guide/a.md %}",
        "{{< include guide/a.md >}}",
        "```{include} guide/a.md\n```",
        "![[a]]"
      })
  void aLinkToAPageCountsForTheFilesThatItIncludes(String include) throws IOException {
    here.write("docs/b.md", include + "\n\n[See](#the-file)\n");

    assertThat(rewritten()).isEqualTo(HELD);
  }

  @Test
  void excludedFilesCountAndIgnoredOnesDoNot() throws IOException {
    here.write("reword.yml", RULES + "exclude: [CHANGELOG.md]\n");
    here.write(".gitignore", "site/\n");
    here.write("site/b.md", "[See](/a#the-file)\n");
    here.write("node_modules/b.md", "[See](/a#the-file)\n");
    assertThat(rewritten()).isEqualTo(MADE);

    here.write("CHANGELOG.md", "[See](docs/guide/a.md#the-file)\n");
    assertThat(rewritten()).isEqualTo(HELD);
  }

  @Test
  void withoutAProjectOnlyWhatIsGivenCounts() throws IOException {
    here.write("docs/b.md", "[See](guide/a.md#the-file)\n");
    String patch = "apply --diff --find file --replace page ";
    assertThat(here.run((patch + "docs/guide").split(" ", -1)).out()).doesNotContain("+# The page");

    Files.delete(here.folder().resolve("reword.yml"));
    assertThat(here.run((patch + "docs/guide").split(" ", -1)).out()).contains("+# The page");
    for (String paths : List.of("docs", "docs/guide docs/b.md")) {
      assertThat(here.run((patch + paths).split(" ", -1)).out())
          .contains("+The page.")
          .doesNotContain("+# The page");
    }
  }

  @Test
  void filesThatAreRewrittenAtTheSameTimeHoldEachOthersHeadings() throws IOException {
    int count = 60;
    String text = "# The file %d\n\nThe %s of [the next](%d.md#the-file-%3$d).\n";
    for (int i = 0; i < count; i++) {
      here.write("ring/" + i + ".md", text.formatted(i, "file", (i + 1) % count));
    }

    assertThat(here.run("apply", "--write", "ring").err()).contains("60 doubtful edits held back");
    for (int i = 0; i < count; i++) {
      assertThat(here.read("ring/" + i + ".md"))
          .isEqualTo(text.formatted(i, "page", (i + 1) % count));
    }
  }

  @Test
  void theFlagMakesTheEditAndATransformWarns() throws IOException {
    here.write("docs/b.md", "[See](guide/a.md#the-file)\n");
    CommandResult transformed = here.run("transform", "pigLatin", "docs/guide/a.md");

    assertThat(here.run("apply", "--doubtful", "docs/guide/a.md").out()).isEqualTo(MADE);
    assertThat(transformed.out()).startsWith("# Ethay ilefay");
    assertThat(transformed.err()).contains("break links, such as that at docs/b.md:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.rst | Use github¶==========¶¶See `Use github`_. | github | GitHub | false
          a.rst | The page¶========¶¶The file¶========¶¶See `The page`_. | file | page | true
          a.adoc | == Use github¶¶See <<Use github>>. | github | GitHub | true
          a.adoc | == Use github¶¶See <<_use_github>>. | github | GitHub | false
          a.adoc | == The file¶¶See <<_the_file>>. | file | page | true
          a.md | ~# The `x` file¶¶[See](#the-x-file)~ | file | page | true
          a.md | ~# The file {#the-file}¶¶[See](#the-file)~ | file | page | false
          """)
  void eachLanguageFindsItsHeadingsInItsOwnWay(
      String name, String text, String regex, String replace, boolean holds) throws IOException {
    here.write("reword.yml", "rules: [{regex: " + regex + ", replace: " + replace + "}]");
    here.write(name, text.replace('¶', '\n'));
    String findings = here.run("check", "--format", "json", name).out();

    assertThat(findings).contains(replace);
    assertThat(findings.contains("\"doubt\":\"anchor\"")).isEqualTo(holds);
  }
}
