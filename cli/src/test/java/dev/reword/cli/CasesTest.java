package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Checkout;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs the cases under {@code testing/cases}, and again with CRLF line ends. The {@code source} of
 * each says whether its expected value is model-labelled, or from the other tool or its manual.
 */
class CasesTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final Map<String, String> EXTENSIONS =
      Map.of("text", "txt", "markdown", "md", "html", "html");

  @TempDir Path root;

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> suites = Files.list(Checkout.CASES)) {
      for (Path suite : suites.sorted().toList()) {
        boolean isProse = !suite.toString().matches(".*(imposters|replace|replacer)\\.jsonl");
        for (String line : Files.readAllLines(suite)) {
          JsonNode spec = JSON.readTree(line);
          String id = spec.get("id").asString();
          tests.add(DynamicTest.dynamicTest(id, () -> run(spec, UnaryOperator.identity())));
          // The text node of a chain or a dictionary holds its line ends as they are.
          if (isProse
              && spec.has("expect")
              && spec.path("input").asString("").matches("[^\\r]*\\n[^\\r]*")) {
            tests.add(
                DynamicTest.dynamicTest(
                    id + " with CRLF", () -> run(spec, text -> text.replace("\n", "\r\n"))));
          }
        }
      }
    }
    return tests.stream();
  }

  private void run(JsonNode spec, UnaryOperator<String> lineEnds) throws IOException {
    Workspace workspace = new Workspace(Files.createTempDirectory(root, "case"));

    CommandResult result = workspace.run(prepare(spec, workspace, lineEnds));

    assertThat(result.status()).as(result.err()).isEqualTo(expectedStatus(spec));
    spec.path("expectError").forEach(part -> assertThat(result.err()).contains(part.asString()));
    if (spec.has("expect")) {
      assertThat(result.out()).isEqualTo(lineEnds.apply(spec.get("expect").asString()));
    }
    assertShape(spec, result.out());
    if (spec.has("expectAny")) {
      assertThat(result.out())
          .isIn(spec.get("expectAny").valueStream().map(JsonNode::asString).toList());
    }

    if (spec.has("expectMatches")) {
      assertThat(result.out().lines().map(line -> JSON.readTree(line).get("text").asString()))
          .containsExactlyElementsOf(
              spec.get("expectMatches").valueStream().map(JsonNode::asString).toList());
    }
    if (spec.has("expectFindings")) {
      List<JsonNode> findings = result.out().lines().map(JSON::readTree).toList();
      assertThat(findings).hasSize(spec.get("expectFindings").size());
      for (int i = 0; i < findings.size(); i++) {
        assertHolds(spec.get("expectFindings").get(i), findings.get(i));
      }
    }
  }

  private static void assertShape(JsonNode spec, String out) {
    if (spec.has("expectRegex")) {
      assertThat(matchesDeeply(spec.get("expectRegex").asString(), out)).as(out).isTrue();
    }
    spec.path("expectContains").forEach(part -> assertThat(out).contains(part.asString()));
    spec.path("expectAbsent").forEach(part -> assertThat(out).doesNotContain(part.asString()));
    for (JsonNode share : spec.path("expectShare")) {
      String of = share.get("of").asString();
      double whole = of.equals("lines") ? out.lines().count() : count(of, out);
      assertThat(count(share.get("regex").asString(), out) / whole)
          .as(share.toString())
          .isBetween(share.get("min").asDouble(), share.get("max").asDouble());
    }
  }

  /** Java's regexes recurse for each turn of a repeated group, so this has a stack of its own. */
  private static boolean matchesDeeply(String regex, String text) {
    return CompletableFuture.supplyAsync(
            () -> text.matches(regex), task -> new Thread(null, task, "regex", 1 << 26).start())
        .join();
  }

  private static long count(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().count();
  }

  private static int expectedStatus(JsonNode spec) {
    if (spec.has("expectExit")) {
      return spec.get("expectExit").asInt();
    }
    if (spec.has("expectError")) {
      return 2;
    }
    if (spec.has("expectMatches")) {
      return spec.get("expectMatches").isEmpty() ? 1 : 0;
    }
    return spec.path("expectFindings").isEmpty() ? 0 : 1;
  }

  private static void assertHolds(JsonNode wanted, JsonNode found) {
    if (wanted.isObject()) {
      wanted
          .properties()
          .forEach(field -> assertHolds(field.getValue(), found.path(field.getKey())));
    } else {
      assertThat((Object) found).isEqualTo(wanted);
    }
  }

  /** Writes the files of a case, and returns its arguments. */
  private static String[] prepare(
      JsonNode spec, Workspace workspace, UnaryOperator<String> lineEnds) throws IOException {
    String command = spec.get("cmd").asString();
    List<String> args = new ArrayList<>(List.of(command));
    spec.path("args").forEach(arg -> args.add(arg.asString()));
    for (Map.Entry<String, JsonNode> file : spec.path("files").properties()) {
      JsonNode content = file.getValue();
      workspace.write(file.getKey(), content.isString() ? content.asString() : content.toString());
    }
    if (spec.has("rules") || spec.has("rulesText")) {
      String name = spec.path("rulesName").asString("rules.json");
      String text =
          spec.has("rules") ? spec.get("rules").toPrettyString() : spec.get("rulesText").asString();
      workspace.write(name, lineEnds.apply(text));
      args.addAll(List.of(command.equals("generate") ? "--lexicon" : "-r", name));
    }
    if (spec.has("pattern")) {
      args.addAll(List.of("-e", spec.get("pattern").asString()));
    }
    if (command.equals("check") || command.equals("find")) {
      args.addAll(List.of("--format", "json"));
    }
    if (spec.has("input") && !command.equals("test")) {
      String extension = EXTENSIONS.get(spec.path("type").asString("text"));
      String name = spec.path("inputName").asString("input." + extension);
      workspace.write(name, lineEnds.apply(spec.get("input").asString()));
      args.add(name);
    }
    return args.toArray(String[]::new);
  }
}
