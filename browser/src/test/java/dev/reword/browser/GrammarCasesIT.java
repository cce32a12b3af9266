package dev.reword.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The grammar that TeaVM has compiled, with the extension's tables and loader, in Node.js. */
class GrammarCasesIT {
  private static final JsonMapper JSON = new JsonMapper();
  private static final List<String> SUITES =
      List.of(
          "inflection",
          "match-rules",
          "match-syntax",
          "safe-edits",
          "agreement",
          "field",
          "field-2");

  /** For each job, it prints the result, the report and the tables that have been opened so far. */
  private static final String RUN_JOBS =
      """
      const read = (name) => require("node:fs").readFileSync("target/extension/" + name);
      (0, eval)(read("engine.js") + ";" + read("grammar-tables.js"));
      console.warn = () => {};
      const opened = [];
      const open = async (name) => {
        opened.push(name);
        return new Response(read(`tables/${name}.gz`).subarray(0, mostBytes));
      };
      const call = callWithTables(rewordEngine(), open, () => {});
      (async () => {
        for (const { source, files, text } of jobs) {
          await call("setSources", [[JSON.stringify([source])]]);
          await call("putFile", Object.entries(files).map(([name, text]) => ["file:///" + name, text, "", ""]));
          const [result] = await call("rewriteText", [["", text, 7]]);
          const { sources, stopped } = JSON.parse(await call("prepare", [[""]]));
          console.log(JSON.stringify({ result, ...sources[0], stopped, opened }));
        }
      })();
      """;

  private static List<JsonNode> run(int mostBytes, List<JsonNode> cases)
      throws IOException, InterruptedException {
    List<Object> jobs = new ArrayList<>();
    for (JsonNode spec : cases) {
      CaseRules rules = CaseRules.of(spec);
      Object source =
          Map.of("inputs", rules.inputs(), "settings", rules.settings(), "format", rules.format());
      jobs.add(Map.of("source", source, "files", rules.files(), "text", spec.get("input")));
    }
    String given = "const mostBytes = %s, jobs = %s;\n";
    return NodeJs.run(given.formatted(mostBytes, JSON.writeValueAsString(jobs)) + RUN_JOBS).stream()
        .map(JSON::readTree)
        .toList();
  }

  private static JsonNode job(String rules, String input) {
    return JSON.valueToTree(Map.of("rulesName", "rules.yml", "rulesText", rules, "input", input));
  }

  @TestFactory
  Stream<DynamicTest> acceptanceCasesGiveWhatTheJvmGives(@TempDir Path root)
      throws IOException, InterruptedException {
    List<JsonNode> cases = new ArrayList<>();
    for (String suite : SUITES) {
      Files.readAllLines(Checkout.CASES.resolve(suite + ".jsonl")).stream()
          .map(JSON::readTree)
          .filter(GrammarCasesIT::runsInBrowser)
          .map(spec -> spec.has("pattern") ? asRule(spec) : spec)
          .forEach(cases::add);
    }
    assertThat(cases).hasSizeGreaterThan(300);
    List<JsonNode> outcomes = run(Integer.MAX_VALUE, cases);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                dynamicTest(
                    cases.get(i).get("id").asString(),
                    () -> compare(cases.get(i), outcomes.get(i), root)));
  }

  private static boolean runsInBrowser(JsonNode spec) {
    String rules = spec.path("rules") + " " + spec.path("rulesText") + " " + spec.path("args");
    return spec.has("input")
        && spec.path("type").asString("text").equals("text")
        && !spec.has("expectError")
        && !spec.has("expectExit")
        && Stream.of("agree", "singular-they").noneMatch(rules::contains);
  }

  /** A search, as a rule that marks each match. */
  private static JsonNode asRule(JsonNode search) {
    Object rule = Map.of("match", search.get("pattern"), "replace", "<$&>");
    return ((ObjectNode) search).set("rules", JSON.valueToTree(Map.of("rules", List.of(rule))));
  }

  private static void compare(JsonNode spec, JsonNode outcome, Path root) throws IOException {
    Rewriter onJvm =
        Rewriter.of(CaseRules.of(spec).load(Files.createTempDirectory(root, "case"))).withSeed(7);

    assertThat(outcome.get("errors")).isEmpty();
    assertThat(outcome.get("notRunning")).isEmpty();
    assertThat(outcome.get("result").asString())
        .isEqualTo(onJvm.apply(spec.get("input").asString(), DocumentType.TEXT));
  }

  @Test
  void loadsNoTableUntilARuleWithGrammarMeetsACandidate() throws IOException, InterruptedException {
    String packs = "include: [pack:plain-english, pack:inclusive]\nrules: []";
    List<JsonNode> outcomes =
        run(
            Integer.MAX_VALUE,
            List.of(
                job("rules: [{find: cat, replace: owl}]", "A cat saw the cat's dish."),
                job("include: [pack:british]\nrules: []", "Its color is gray."),
                job(packs, "Nothing here is wrong."),
                job(packs, "She utilized it.")));

    assertThat(outcomes.get(0).get("result").asString()).isEqualTo("An owl saw the owl's dish.");
    assertThat(outcomes.get(2).get("opened")).isEmpty();
    assertThat(outcomes.get(3).get("result").asString()).isEqualTo("She used it.");
    assertThat(outcomes.get(3).get("opened").toString()).contains("tagger.bin");
  }

  @Test
  void aDamagedTableLeavesTheOtherRulesRunning() throws IOException, InterruptedException {
    String rules = "rules: [{find: cat, replace: owl}, {find: go, replace: walk, inflect: verb}]";

    JsonNode outcome = run(100_000, List.of(job(rules, "A cat went."))).get(0);

    assertThat(outcome.get("result").asString()).isEqualTo("An owl went.");
    assertThat(outcome.at("/notRunning/0/ids").toString()).isEqualTo("[\"go\"]");
    assertThat(outcome.at("/stopped/0").asString()).startsWith("cannot load the table words.bin");
  }

  @Test
  void aFileThatNeedsAgreeChangesNothing() throws IOException, InterruptedException {
    String text = "He hurt himself. She gave him her list.";
    String own = "rules: [{find: he, replace: they, agree: plural}, {find: him, replace: them}]";
    String pack = "include: [pack:singular-they]\nrules: [{find: list, replace: note}]";

    List<JsonNode> outcomes = run(Integer.MAX_VALUE, List.of(job(own, text), job(pack, text)));

    assertThat(outcomes.get(0).get("result").asString()).isEqualTo(text);
    assertThat(outcomes.get(0).get("notRunning").valueStream())
        .extracting(limit -> limit.at("/ids/0").asString() + " " + limit.get("reason").asString())
        .containsExactly("he needs the parser", "him belongs with a rule that has \"agree\"");
    assertThat(outcomes.get(1).get("result").asString()).isEqualTo(text.replace("list", "note"));
  }
}
