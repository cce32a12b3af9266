package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.CommandResult;
import dev.reword.testing.LoopbackSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command puts into a script. The module {@code browser} runs such scripts. */
class UserscriptCommandTest {
  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  private String script(String... arguments) {
    CommandResult result =
        here.run(
            Stream.concat(Stream.of("userscript"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(result.out())
        .as(result.err())
        .startsWith("// ==UserScript==")
        .doesNotContain(System.getProperty("java.io.tmpdir") + "/junit");
    return result.out();
  }

  @Test
  void embedsALocalFileWithWhatItIncludes() throws IOException {
    here.write(
        "my rules/r.json",
        "{\"here\": {\"__urls\": [\"/page\"], \"__include\": {\"x\": \"../more é.json\"}}}");
    here.write("more é.json", "{\"cat\": \"</script>é\"}");

    assertThat(script("-r", "my rules/r.json"))
        .contains(
            "rules: [\"1/my rules/r.json\"]",
            "\"1/my rules/r.json\":",
            "\"1/more \\u00e9.json\":",
            "\\u003c/script>\\u00e9");
  }

  @Test
  void leavesAnAddressForTheScriptToLoad() throws IOException {
    try (LoopbackSite site = new LoopbackSite()) {
      String address = site.put("/r.json", "{}");
      String inputs = "rules: [\"" + address + "\"]";

      assertThat(script("-r", address)).contains(inputs);
      assertThat(script("--set", "json_url=" + address, "--set", "binds={}"))
          .contains(inputs, "\"binds\": \"{}\"");
      assertThat(site.requests).isEmpty();
    }
  }

  @Test
  void namesTheRulesThatDoNotRun() {
    assertThat(here.run("userscript", "--find", "utilize", "--inflect", "verb").err())
        .contains("\"utilize\"", "does not run in a browser without --grammar");
  }

  @Test
  void passesDisabledIdsOnAndAsksForNoAddress() throws IOException {
    here.write(
        "r.yml", "rules: [{find: cat, urls: [example.org]}, {find: dog, urls: [example.org]}]");

    CommandResult result = here.run("userscript", "-r", "r.yml", "--disable", "c*");

    assertThat(result.out()).contains("disable: [\"c*\"]");
    assertThat(result.err()).isEmpty();
  }
}
