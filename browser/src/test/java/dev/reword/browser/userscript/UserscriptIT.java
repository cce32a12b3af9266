package dev.reword.browser.userscript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Browser;
import dev.reword.testing.LoopbackSite;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserscriptIT {
  private static Browser<?> browser;
  private static LoopbackSite site;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    site = new LoopbackSite();
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    site.close();
  }

  private static void open(
      String head, String input, Map<String, String> files, Map<String, String> settings) {
    site.put(
        "/user.js", new Userscript("1.0", List.of(input), List.of(), files, settings, "").text());
    browser.driver.get(
        site.put(
            "/page", "<!doctype html>" + head + "<p>A cat.</p><script src=/user.js></script>"));
  }

  @Test
  void runsEmbeddedFilesWhereNoWorkerIsAllowed() {
    Map<String, String> files =
        Map.of(
            "1/my rules/r.json",
            "{\"here\": {\"__urls\": [\"/page\"], \"__include\": {\"x\": \"../more é.json\"}}}",
            "1/more é.json",
            "{\"cat\": \"</script>é\"}");
    open(
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'self'\">",
        "1/my rules/r.json",
        files,
        Map.of());
    browser.awaitText("p", "A </script>é.");
    browser.press(true, 6, 6, 4, 4);
    browser.awaitText("p", "A cat.");
    browser.awaitText("[role=alert]", "Reword is off for this page");
    browser.await("document.querySelector('[role=alert]') === null", true);
  }

  @Test
  void runsTheOtherFilesWhileAnAddressHangsOrFails() {
    String late =
        site.put(
            "/late.json", "{\"terms\": [{\"terms\": {\"uk\": [\"lorry\"], \"us\": [\"truck\"]}}]}");
    Runnable answer = site.hold("/late.json");
    List<Object> inputs = List.of(late, late.replace("late", "missing"), "w.yml");
    Map<String, String> settings = Map.of("from", "uk", "to", "us");
    site.put(
        "/user.js",
        new Userscript("1.0", inputs, List.of(), Map.of("w.yml", "cat: owl"), settings, "").text());
    browser.driver.get(
        site.put("/page", "<!doctype html><p>cat, lorry</p><script src=/user.js></script>"));
    browser.awaitText("p", "owl, lorry");

    answer.run();

    browser.awaitText("p", "owl, truck");
  }

  @Test
  void loadsAnAddressAsAPlainScriptAndKeepsACopy() {
    String address = site.put("/plain.yml", "rules: [{find: cat, replace: owl}]");
    open("", address, Map.of(), Map.of("binds", "{\"events\": {\"update_replacements\": [1, 2]}}"));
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
        "<script>var kept = {}, keep = (k, v) => kept[k] = v; const ask = (r) => r.onload({status: 200, responseText: '{\"cat\": \"hen\"}'}); "
            + manager
            + "</script>";
    open(script, site.put("/unused.json", "{}"), Map.of(), Map.of());
    browser.awaitText("p", "A hen.");
    assertThat(browser.run("return Object.values(kept)")).isEqualTo(List.of("{\"cat\": \"hen\"}"));
    assertThat(site.requests).doesNotContain("/unused.json");
  }

  @Test
  void runsRulesWithGrammarOnlyIfTheTablesAreEmbedded() {
    Map<String, String> files =
        Map.of(
            "r.yml",
            "rules: [{find: cat, replace: owl}, {find: go, replace: walk, inflect: verb}]");
    for (boolean hasTables : List.of(false, true)) {
      site.put(
          "/user.js",
          new Userscript("1.0", List.of("r.yml"), List.of(), files, Map.of(), "", hasTables)
              .text());

      browser.driver.get(
          site.put("/page", "<!doctype html><p>A cat went.</p><script src=/user.js></script>"));

      browser.awaitText("p", hasTables ? "An owl walked." : "An owl went.");
    }
  }

  @Test
  void dropsDisabledRules() {
    Map<String, String> files = Map.of("w.yml", "a cat: none\ncat: owl");
    site.put(
        "/user.js",
        new Userscript("1.0", List.of("w.yml"), List.of("a *"), files, Map.of(), "").text());

    browser.driver.get(
        site.put("/page", "<!doctype html><p>A cat.</p><script src=/user.js></script>"));

    browser.awaitText("p", "An owl.");
  }
}
