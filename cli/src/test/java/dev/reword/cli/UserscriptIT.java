package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserscriptIT {
  private static Chromium browser;
  private static LoopbackSite site;

  private Workspace here;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    site = new LoopbackSite();
    browser = new Chromium();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Chromium::close);
    site.close();
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    here = new Workspace(folder);
  }

  private void open(String head, String... arguments) {
    Workspace.Result result =
        here.run(
            Stream.concat(Stream.of("userscript"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(result.out())
        .as(result.err())
        .startsWith("// ==UserScript==")
        .doesNotContain(System.getProperty("java.io.tmpdir") + "/junit");
    site.put("/user.js", result.out());
    browser.driver.get(
        site.put(
            "/page", "<!doctype html>" + head + "<p>A cat.</p><script src=/user.js></script>"));
  }

  @Test
  void embedsLocalFilesAndRunsWhereNoWorkerIsAllowed() throws IOException {
    here.write(
        "my rules/r.json",
        "{\"here\": {\"__urls\": [\"/page\"], \"__include\": {\"x\": \"../more é.json\"}}}");
    here.write("more é.json", "{\"cat\": \"</script>é\"}");
    open(
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'self'\">",
        "-r",
        "my rules/r.json");
    browser.awaitText("p", "A </script>é.");
    browser.press(true, 6, 6, 4, 4);
    browser.awaitText("p", "A cat.");
  }

  @Test
  void loadsAnAddressAsAPlainScriptAndKeepsACopy() {
    String address = site.put("/plain.yml", "rules: [{find: cat, replace: owl}]");
    open(
        "",
        "--set",
        "json_url=" + address,
        "--set",
        "binds={\"events\": {\"update_replacements\": [1, 2]}}");
    browser.awaitText("p", "An owl.");
    site.put("/plain.yml", "rules: [{find: cat, replace: fox}]");
    browser.press(false, 1, 2);
    browser.awaitText("p", "A fox.");
    site.files.remove("/plain.yml");
    browser.driver.navigate().refresh();
    browser.awaitText("p", "A fox.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "window.GM = {getValue: async (k) => kept[k], setValue: async (k, v) => keep(k, v), xmlHttpRequest: ask}",
        "window.GM_getValue = (k) => kept[k]; window.GM_setValue = keep; window.GM_xmlhttpRequest = ask"
      })
  void usesTheManagersFunctions(String manager) {
    String script =
        "<script>const kept = {}, keep = (k, v) => kept[k] = v; const ask = (r) => r.onload({status: 200, responseText: '{\"cat\": \"hen\"}'}); "
            + manager
            + "</script>";
    open(script, "-r", site.put("/unused.json", "{}"));
    browser.awaitText("p", "A hen.");
    assertThat(browser.run("return Object.values(kept)")).isEqualTo(List.of("{\"cat\": \"hen\"}"));
    assertThat(site.requests).doesNotContain("/unused.json");
  }

  @Test
  void namesTheRulesThatDoNotRun() {
    assertThat(here.run("userscript", "--find", "utilize", "--inflect", "verb").err())
        .contains("\"utilize\"", "does not run in a browser");
  }
}
