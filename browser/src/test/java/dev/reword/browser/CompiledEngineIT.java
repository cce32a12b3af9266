package dev.reword.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.testing.Browser;
import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The engine that TeaVM has compiled must give what the JVM gives. */
class CompiledEngineIT {
  private static final JsonMapper JSON = new JsonMapper();
  private static final String RUN_CASE =
      """
      const [inputs, files, settings, format, url, text] = arguments;
      engine.setSources(JSON.stringify([{inputs, settings, format}]));
      for (const [name, content] of Object.entries(files)) engine.putFile('file:///' + name, content, '', '');
      engine.prepare(url);
      return JSON.stringify(engine.rewriteText(url, JSON.parse(text), 7));
      """;

  @TestFactory
  Stream<DynamicTest> plainTextCases(@TempDir Path root) throws IOException, InterruptedException {
    List<JsonNode> cases = new ArrayList<>();
    for (String suite :
        List.of(
            "native", "field", "imposters", "word-text-replace", "dom-word-replacer", "imports")) {
      Files.readAllLines(Checkout.CASES.resolve(suite + ".jsonl"))
          .forEach(line -> cases.add(JSON.readTree(line)));
    }
    cases.removeIf(
        spec ->
            !spec.get("cmd").asString().equals("apply")
                || !spec.path("type").asString("text").equals("text")
                || spec.has("expectError")
                || spec.has("expectExit")
                || spec.toString().contains("inflect"));
    assertThat(cases).hasSizeGreaterThan(50);
    Browser<?> browser = Browser.start();
    startEngine(browser);
    return cases.stream()
        .map(
            spec ->
                DynamicTest.dynamicTest(
                    spec.get("id").asString(), () -> compare(spec, browser, root)))
        .onClose(browser::close);
  }

  @Test
  void holdsDoubtfulEditsBackUnlessTheSettingMakesThem() throws IOException, InterruptedException {
    try (Browser<?> browser = Browser.start()) {
      startEngine(browser);

      assertThat(inBritish(browser, Map.of()))
          .isEqualTo("\"Its colour suits the Science Center.\"");
      assertThat(inBritish(browser, Map.of("doubtful", "true")))
          .isEqualTo("\"Its colour suits the Science Centre.\"");
    }
  }

  private static void startEngine(Browser<?> browser) throws IOException {
    browser.run(
        "window.engine = (0, eval)(`(${arguments[0]})`)()",
        Files.readString(Path.of("target/extension/engine.js")));
  }

  private static Object inBritish(Browser<?> browser, Map<String, String> settings) {
    List<Object> inputs = List.of(Map.of("address", "pack:british"));
    return browser.run(
        RUN_CASE, inputs, Map.of(), settings, "", "", "\"Its color suits the Science Center.\"");
  }

  private static void compare(JsonNode spec, Browser<?> browser, Path root) throws IOException {
    CaseRules rules = CaseRules.of(spec);
    JsonNode input = spec.get("input");

    Object inBrowser =
        browser.run(
            RUN_CASE,
            rules.inputs(),
            rules.files(),
            rules.settings(),
            rules.format(),
            rules.url(),
            input.toString());

    Rewriter onJvm = Rewriter.of(rules.load(Files.createTempDirectory(root, "case"))).withSeed(7);
    assertThat(JSON.readTree((String) inBrowser).asString())
        .isEqualTo(onJvm.apply(input.asString(), DocumentType.TEXT));
  }
}
