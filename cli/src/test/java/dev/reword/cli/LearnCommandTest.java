package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.Learner;
import dev.reword.testing.CommandResult;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearnCommandTest {
  private static final String BEFORE =
      "# Notes\n\nWe utilize `utilize` daily.\n\nShe **utilized** \"them: #1\".\n\n```\nlet a = old;\nlet b = old;\n```\n";
  private static final String AFTER =
      "# Notes\n\nWe use `employ`\ndaily.\n\nShe *used* \"them: #1\".\n\n```\nlet a = new;\nlet b = new;\n```\n";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("old/d/a.md", BEFORE);
    here.write("new/d/a.md", AFTER.replace("\n", "\r\n"));
  }

  private void assertIsTheOneRule(CommandResult result) throws IOException {
    assertThat(result.err()).isEqualTo("1 rule explains 2 of 2 edits.\n");
    here.write("terms.yml", result.out());
    assertThat(here.run("test", "terms.yml").out()).isEqualTo("2 passed, 0 failed\n");
    assertThat(here.runWithInput("It is utilizing old ones.", "apply", "-r", "terms.yml").out())
        .isEqualTo("It is using old ones.");
  }

  @Test
  void learnsFromTwoFoldersAndFromTwoFiles() throws IOException {
    assertIsTheOneRule(here.run("learn", "old", "new"));
    assertIsTheOneRule(here.run("learn", "old/d/a.md", "new/d/a.md"));
    assertThat(
            Learner.create()
                .fromVersions(here.folder().resolve("old"), here.folder().resolve("new"))
                .text())
        .isEqualTo(here.read("terms.yml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"diff HEAD~", "diff --color=always -U1 HEAD~", "log -p"})
  void learnsFromWhatGitPrints(String command) throws IOException, InterruptedException {
    here.write("old/code.js", "old();\nold();\n");
    String commit =
        "git add . && git -c user.name=a -c user.email=a@example.org commit -qm '--- a'";
    here.shell("git", "cd old && git init -q && " + commit);
    here.write("old/d/a.md", AFTER);
    here.write("old/code.js", "young();\nyoung();\n");
    String diff = here.shell("git", "cd old && " + commit + " && git " + command).out();

    assertIsTheOneRule(here.runWithInput(diff, "learn"));
  }

  @Test
  void learnsFromTrackedChanges() throws IOException {
    String body =
        "<w:p><w:r><w:t>We utilize it daily.</w:t></w:r></w:p><w:p><w:r><w:t>She utilized them.</w:t></w:r></w:p>";
    String xml =
        "<w:document xmlns:w=\"http://purl.oclc.org/ooxml/wordprocessingml/main\"><w:body>"
            + body
            + "</w:body></w:document>";
    Files.write(here.folder().resolve("a.docx"), ZipFiles.of("word/document.xml", xml));
    assertThat(here.run("learn", "a.docx").err()).contains("a.docx: it has no tracked changes");

    here.run(
        "apply",
        "--find",
        "utilize",
        "--replace",
        "use",
        "--inflect",
        "verb",
        "--track-changes",
        "--write",
        "a.docx");

    assertIsTheOneRule(here.run("learn", "a.docx"));
  }

  @Test
  void findsPatternsForReplacyEntries() throws IOException {
    here.write(
        "m.json",
        """
        {"revenge": {"test": {"positive": ["We extract revenge.", "He extracted revenge on us."],
                              "negative": ["Lemon extract is nice.", "We want revenge.", "They extract oil."]}},
         "hopeless": {"test": {"positive": ["It is so."], "negative": ["It is so."]}},
         "done": {"patterns": [[{"LOWER": "a"}]], "test": {"positive": ["a"]}}}
        """);

    CommandResult result = here.run("learn", "m.json");

    assertThat(result.out())
        .contains("id: revenge", "match: \"{extract} revenge\"")
        .doesNotContain("done");
    assertThat(result.err()).contains("m.json:3:2: no pattern", "hopeless");
    here.write("terms.yml", result.out());
    assertThat(here.run("test", "terms.yml").out()).isEqualTo("5 passed, 0 failed\n");
  }

  @Test
  void withNothingToLearnItPrintsAValidFile() throws IOException {
    CommandResult result = here.run("learn", "--min-count", "3", "old", "new");

    assertThat(result.status()).isZero();
    assertThat(result.err()).startsWith("Nothing to learn");
    here.write("terms.yml", result.out());
    assertThat(here.run("rules", "-r", "terms.yml").err()).startsWith("0 rules");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          old new/d => '' => old and new/d share no document
          old new/d/a.md => '' => not one of each
          old missing => '' => missing: there is no such file or folder
          old/d/a.md => '' => one version teaches nothing
          --min-count 0 old new => '' => the least count for a rule is 1
          - => Some prose. => it holds no unified diff
          - => --- a/a.md¶+++ b/a.md¶@@ -1,3 +1,3 @@¶-a¶+b¶ => standard input:3: the diff is cut off
          - => --- a/a.js¶+++ b/a.js¶@@ -1 +1 @@¶-a¶+b¶ => the diff is of no document
          """)
  void namesTheCauseOfAFault(String arguments, String input, String message) {
    CommandResult result =
        here.runWithInput(input.replace('¶', '\n'), ("learn " + arguments).split(" "));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message);
  }
}
