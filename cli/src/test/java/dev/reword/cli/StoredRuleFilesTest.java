package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of version 1 open whole. */
class StoredRuleFilesTest {
  private Workspace here;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    for (String name : List.of("reword.yml", "terms.yml", "glossary.csv")) {
      try (InputStream sample = getClass().getResourceAsStream("version-1/" + name)) {
        Files.copy(sample, folder.resolve(name));
      }
    }
  }

  @Test
  void everyKeyOfARuleKeepsItsEffect() {
    String text =
        "We utilized a 2x4 board. It is very old. Colours, colours. The staff is in the lorry.";

    CommandResult result =
        here.runWithInput(text, "apply", "-r", "terms.yml", "--url", "https://example.org", "-");

    assertThat(result.out())
        .isEqualTo(
            "We used a 2×4 board. It is old. Colors, colours. The workers are in the truck.");
    assertThat(result.err()).isEmpty();
    assertThat(here.runWithInput("We utilize it, sort of.", "check", "-r", "terms.yml", "-").out())
        .contains("error", "Say it plainly.", "plain", "note");
    assertThat(here.run("test", "terms.yml").status()).isZero();
  }

  @Test
  void everyKeyOfAProjectFileKeepsItsEffect() throws IOException {
    String text = "We utilize a rotten pear and a cat.";
    for (String name : List.of("new.md", "old.md", "notes.txt")) {
      here.write(name, text);
    }

    assertThat(here.run("apply", "--write").status()).isZero();

    assertThat(here.read("new.md")).isEqualTo("We use a ripe pear and a Katze.");
    assertThat(here.read("old.md")).isEqualTo(text);
    assertThat(here.read("notes.txt")).isEqualTo(text);
  }
}
