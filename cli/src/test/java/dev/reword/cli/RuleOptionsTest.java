package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleOptionsTest {
  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("w.yml", "cat: owl\nthe: ye\n");
  }

  @Test
  void aDisabledRuleIsNotListed() {
    assertThat(here.run("rules", "-r", "w.yml", "--disable", "cat").out())
        .contains("ye")
        .doesNotContain("owl");
  }

  @Test
  void generatedTextPassesNoDisabledRule() {
    String plain = here.run("generate", "--sentences", "20", "--seed", "1").out();

    assertThat(here.run("generate", "--sentences", "20", "--seed", "1", "-r", "w.yml").out())
        .isNotEqualTo(plain);
    assertThat(
            here.run(
                    "generate", "--sentences", "20", "--seed", "1", "-r", "w.yml", "--disable", "*")
                .out())
        .isEqualTo(plain);
  }

  @Test
  void aMissingAddressIsNamedOnlyWhereItMatters() throws IOException {
    here.write("r.yml", "rules: [{find: cat, urls: [example.org], examples: [{input: dog}]}]");

    CommandResult check = here.runWithInput("cat", "check", "-r", "r.yml", "-");

    assertThat(check.status()).isZero();
    assertThat(check.err()).contains("r.yml", "--url");
    assertThat(here.run("test", "-r", "r.yml").err()).doesNotContain("--url");
  }
}
