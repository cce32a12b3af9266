package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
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
      window.engine ??= rewordEngine();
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
      Files.readAllLines(Path.of("src/test/resources/cases", suite + ".jsonl"))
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
    Chromium browser = new Chromium();
    browser.run(
        "(0, eval)(arguments[0])",
        Files.readString(Workspace.PROJECT.resolve("browser/target/extension/engine.js")));
    return cases.stream()
        .map(
            spec ->
                DynamicTest.dynamicTest(
                    spec.get("id").asString(), () -> compare(spec, browser, root)))
        .onClose(browser::close);
  }

  private static void compare(JsonNode spec, Chromium browser, Path root) throws IOException {
    Path folder = Files.createTempDirectory(root, "case");
    Workspace workspace = new Workspace(folder);
    List<String> args =
        new ArrayList<>(List.of(CasesTest.prepare(spec, workspace, UnaryOperator.identity())));
    int seed = args.indexOf("--seed");
    if (seed >= 0) {
      args.subList(seed, seed + 2).clear();
    }
    args.addAll(List.of("--seed", "7"));
    Map<String, String> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    Map<String, String> settings = new HashMap<>();
    valuesOf("--set", args)
        .forEach(setting -> settings.put(setting.split("=", 2)[0], setting.split("=", 2)[1]));
    List.of("from", "to")
        .forEach(name -> valuesOf("--" + name, args).forEach(value -> settings.put(name, value)));
    Map.of("--both-ways", "replaceBothWays", "--suggest", "suggestionMode")
        .forEach(
            (flag, name) ->
                settings.computeIfAbsent(name, key -> args.contains(flag) ? "true" : null));
    List<Object> inputs = new ArrayList<>();
    for (String name : valuesOf("-r", args)) {
      inputs.add(
          files.containsKey(name)
              ? Map.of("address", "file:///" + name)
              : Map.of(
                  "folder",
                  files.keySet().stream()
                      .filter(file -> file.startsWith(name))
                      .sorted()
                      .map(file -> "file:///" + file)
                      .toList()));
    }
    Object inBrowser =
        browser.run(
            RUN_CASE,
            inputs,
            files,
            settings,
            String.join("", valuesOf("--rules-format", args)),
            String.join("", valuesOf("--url", args)),
            spec.get("input").toString());
    assertThat(JSON.readTree((String) inBrowser).asString())
        .isEqualTo(workspace.run(args.toArray(String[]::new)).out());
  }

  private static List<String> valuesOf(String option, List<String> args) {
    return IntStream.range(1, args.size())
        .filter(i -> args.get(i - 1).equals(option))
        .mapToObj(args::get)
        .toList();
  }
}
