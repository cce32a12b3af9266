package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands do with a finding that is doubted. */
class DoubtfulEditsTest {
  private static final String TEXT = "The center is near the Lakeside Science Center.\n";
  private static final String HELD = "The centre is near the Lakeside Science Center.\n";
  private static final String MADE = "The centre is near the Lakeside Science Centre.\n";
  private static final String ONE_HELD =
      "1 doubtful edit held back: \"reword check\" shows it, --doubtful makes it.\n";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("reword.yml", "include: [pack:british]\n");
    here.write("a.md", TEXT);
  }

  @Test
  void applySaysInEveryModeWhatItHoldsBack() throws IOException {
    assertThat(here.runWithInput(TEXT, "apply")).isEqualTo(new CommandResult(0, HELD, ONE_HELD));
    assertThat(here.run("apply", "--diff").err()).isEqualTo(ONE_HELD);
    assertThat(here.run("apply", "--write").err()).isEqualTo("Changed 1 of 1 file.\n" + ONE_HELD);
    assertThat(here.read("a.md")).isEqualTo(HELD);
  }

  @Test
  void oneLineCountsOverAllFilesAndATextBoxOnce() throws IOException {
    String box = "<w:p><w:r><w:t>" + TEXT.strip() + "</w:t></w:r></w:p>";
    String xml =
        "<w:document><mc:Choice>%1$s</mc:Choice><mc:Fallback>%1$s</mc:Fallback></w:document>"
            .formatted(box);
    Files.write(here.folder().resolve("b.docx"), ZipFiles.of("word/document.xml", xml));

    assertThat(here.run("apply", "--out", "copies").err())
        .isEqualTo(
            "Changed 2 of 2 files.\n2 doubtful edits held back: \"reword check\" shows them, --doubtful makes them.\n");
  }

  @Test
  void theFlagAndTheSettingMakeThem() throws IOException {
    CommandResult made = new CommandResult(0, MADE, "");
    assertThat(here.run("apply", "--doubtful", "a.md")).isEqualTo(made);
    assertThat(here.run("apply", "--set", "doubtful=true", "a.md")).isEqualTo(made);

    here.write("reword.yml", "include: [pack:british]\nsettings: {doubtful: true}\n");
    assertThat(here.run("apply", "a.md")).isEqualTo(made);
    assertThat(here.run("apply", "--set", "doubtful=false", "a.md").out()).isEqualTo(HELD);
  }

  @ParameterizedTest
  @CsvSource({"text, 1", "github, 1", "sarif, 2"})
  void checkGivesTheReason(String format, int times) {
    CommandResult result = here.run("check", "--format", format);

    assertThat(result.out().split("doubtful, name: it may be a name", -1)).hasSize(times + 1);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void jsonHasTheKeyOnlyWhereThereIsADoubt() {
    List<String> findings = here.run("check", "--format", "json").out().lines().toList();

    assertThat(findings.get(0)).doesNotContain("doubt");
    assertThat(findings.get(1)).contains("\"doubt\":\"name\"", "\"text\":\"Centre\"}]");
  }

  @Test
  void theAnswerAllDoesNotCoverThem() {
    CommandResult refused = here.runWithInput("a\nn\n", "apply", "--interactive", "a.md");

    assertThat(refused.out()).isEqualTo(HELD);
    assertThat(refused.err()).contains("doubtful, name");
    assertThat(here.runWithInput("a\ny\n", "apply", "-i", "a.md").out()).isEqualTo(MADE);
    assertThat(here.runWithInput("a\n", "apply", "-i", "--doubtful", "a.md").out()).isEqualTo(MADE);
  }

  @Test
  void examplesRunAsApplyWould() throws IOException {
    String rules =
        "rules: [{match: center, replace: hub, examples: [{input: We saw the Science Center., output: We saw the Science %s.}]}]";
    here.write("held.yml", rules.formatted("Center"));
    here.write("made.yml", rules.formatted("Hub"));

    assertThat(here.run("test", "held.yml").status()).isZero();
    assertThat(here.run("test", "made.yml").out()).contains("doubtful, name", "1 failed");
    assertThat(here.run("test", "--doubtful", "made.yml").status()).isZero();
  }

  @Test
  void onlyCommandsThatRunRulesShowTheFlag() {
    assertThat(here.run("apply", "--help").out()).contains("--doubtful");
    assertThat(here.run("find", "--help").out()).doesNotContain("--doubtful");
    assertThat(here.run("tag", "--help").out()).doesNotContain("--doubtful");
  }
}
