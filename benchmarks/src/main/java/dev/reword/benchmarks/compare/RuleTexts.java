package dev.reword.benchmarks.compare;

import dev.reword.formats.tree.Json;
import java.util.List;
import java.util.stream.Collectors;

/** Rule files that replace some phrases. */
final class RuleTexts {
  private RuleTexts() {}

  static String nativeRules(List<String> phrases, List<String> verbs) {
    StringBuilder yaml = new StringBuilder("rules:\n");
    phrases.forEach(phrase -> yaml.append("  - {find: '%s', replace: other}\n".formatted(phrase)));
    verbs.forEach(
        verb -> yaml.append("  - {find: %s, replace: alter, inflect: verb}\n".formatted(verb)));
    return yaml.toString();
  }

  /** As JSON, which has no limit on its length. */
  static String phrases(List<String> phrases) {
    return Json.of(
            "rules", phrases.stream().map(p -> Json.of("find", p).and("replace", "other")).toList())
        .toString();
  }

  static String prh(List<String> words) {
    return words.stream()
        .map(word -> "  - expected: x%s\n    pattern: /\\b%s\\b/\n".formatted(word, word))
        .collect(Collectors.joining("", "version: 1\nrules:\n", ""));
  }

  static String imposters(List<String> phrases) {
    return phrases.stream()
        .map(phrase -> Json.of("pattern", phrase).and("replacement", Json.of("text", "other")))
        .toList()
        .toString();
  }

  static String groups(List<String> phrases) {
    return Json.of("names", phrases.stream().collect(Collectors.toMap(p -> p, p -> "other")))
        .toString();
  }

  static String dictionary(List<String> phrases) {
    Json terms = Json.of("men", phrases).and("women", List.of("other"));
    return Json.of("name", "generated").and("terms", List.of(Json.of("terms", terms))).toString();
  }
}
