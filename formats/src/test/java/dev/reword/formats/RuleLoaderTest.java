package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleSeverity;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Template;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFileFetcher;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import dev.reword.formats.tree.TreeReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleLoaderTest {
  private final Map<String, String> files = new HashMap<>();

  private RuleSet load(String name, String text) {
    files.put(name, text);
    RuleFileFetcher fetcher =
        (reference, from) -> {
          if (!files.containsKey(reference)) {
            throw new RewordFault("no such file");
          }
          return new RuleFile(reference, reference, files.get(reference));
        };
    RuleLoader loader =
        new RuleLoader(
            JvmPlatform.INSTANCE, PatternLanguages.NONE, Settings.NONE, "", warning -> {});
    loader.add(fetcher.fetch(name, null), null, fetcher);
    return loader.finish();
  }

  private static List<String> ids(RuleSet rules) {
    return rules.rules().stream().map(Rule::id).toList();
  }

  @Test
  void takesYamlScalarsAsTyped() {
    Rule rule =
        load("r.yml", "rules:\n  - {find: [no, 1.10, null, ~], replace: 007}").rules().get(0);

    assertThat(((RuleTarget.Phrases) rule.target()).phrases())
        .containsExactly("no", "1.10", "null", "~");
    assertThat(rule.replacement().alternatives()).containsExactly(Template.literal("007"));
  }

  @Test
  void readsJsonWithCommentsTrailingCommasAndSingleQuotes() {
    assertThat(
            ids(
                load(
                    "r.json",
                    "\uFEFF// mine\n{'rules': [/* one */ {\"find\": 'it\\'s \\u00e9',},],}")))
        .containsExactly("it's é");
  }

  @Test
  void mergesYamlAnchors() {
    RuleSet rules =
        load("r.yml", "rules:\n  - &a {find: x, severity: error}\n  - {<<: *a, find: y}");

    assertThat(ids(rules)).containsExactly("x", "y");
    assertThat(rules.rules().get(1).info().severity()).isEqualTo(RuleSeverity.ERROR);
  }

  @Test
  void readsAnEmojiAtAnyOffsetOfAYamlFile() {
    for (int padding = 1000; padding < 1030; padding++) {
      assertThat(ids(load("r.yml", "#" + "x".repeat(padding) + "\nrules: [{find: 😀}]")))
          .containsExactly("😀");
    }
  }

  @Test
  void putsOwnRulesFirstAndEachFileOnce() {
    files.put("base.yml", "rules: [{find: base}]");
    files.put("more.yml", "include: [base.yml]\nrules: [{find: more}]");

    assertThat(ids(load("r.yml", "rules: [{find: own}]\ninclude: [more.yml, base.yml]")))
        .containsExactly("own", "more", "base");
  }

  @ParameterizedTest
  @CsvSource({
    "*example.org/pets*, https://example.org/pets/1, true",
    "1159, https://example.org/ch1159.html, true",
    "a.c, https://abc.org, false",
    "a\\*c, abc, false",
    "/ch\\d+$/i, https://example.org/CH12, true",
    "*, '', true",
    "example, '', false"
  })
  void switchesRulesOnByAddress(String pattern, String url, boolean on) {
    assertThat(load("r.yml", "rules: [{find: x, urls: ['" + pattern + "']}]").at(url).rules())
        .hasSize(on ? 1 : 0);
  }

  static Stream<Arguments> namesThePlaceAndTheCauseOfAFault() {
    return Stream.of(
        Arguments.of(
            "rules:\n  - id: hedge\n    find: a\n    replase: b",
            "r.yml:4:5: rule \"hedge\": unknown key \"replase\" (did you mean \"replace\"?)"),
        Arguments.of(
            "rules: [{replace: b}]",
            "r.yml:1:9: rule 1: it needs \"find\", \"regex\" or \"match\""),
        Arguments.of(
            "rules: [{find: a, regex: b}]", "r.yml:1:26: rule \"a\": \"regex\": a rule has"),
        Arguments.of("rules: [{find: a, find: b}]", "the key \"find\" is given twice"),
        Arguments.of("rules: [{find: ' '}]", "r.yml:1:16: rule 1: \"find\": the phrase is empty"),
        Arguments.of(
            "rules: [{find: a, inflect: verbs}]",
            "\"inflect\": unknown value \"verbs\" (did you mean \"verb\"?)"),
        Arguments.of(
            "rules: [{find: a, word: maybe}]",
            "\"word\": expected true or false, but found \"maybe\""),
        Arguments.of("rules:\n  - find: a\n    replace:", "\"replace\": it has no value"),
        Arguments.of("rules: [{regex: \"\\bword\"}]", "\\b is a backspace"),
        Arguments.of("rules: [{regex: \"\\d\"}]", "put text with backslashes in single quotes"),
        Arguments.of(
            "rules: [{find: a, examples: [{output: b}]}]",
            "\"examples\": the key \"input\" is missing"),
        Arguments.of("rules: [{find: a, urls: [/(/]}]", "\"urls\": invalid regex /(/"),
        Arguments.of(
            "{\"rules\": [{\"find\": 5}]}", "\"find\": expected text in quotes, but found 5"),
        Arguments.of(
            "rules: []\nsettings: {colour: red}", "r.yml:2:20: unknown setting \"colour\""),
        Arguments.of("rules: []\n---\nrules: []", "r.yml:3:1: a second YAML document"),
        Arguments.of(
            "rules: [{find: \u0001}]",
            "r.yml:1:16: not valid YAML: it cannot hold the character U+0001"),
        Arguments.of("just words", "this is not a rule file"),
        Arguments.of(
            "include: [gone.yml]", "r.yml:1:11: cannot include \"gone.yml\": no such file"),
        Arguments.of("include: [r.yml]", "the includes form a cycle"),
        Arguments.of("rules: " + "[".repeat(5000), "limit of 200"));
  }

  @ParameterizedTest
  @MethodSource
  void namesThePlaceAndTheCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> load("r.yml", text))
        .isInstanceOf(RuleFault.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "rules"})
  void takesBareKeysAndBackslashesThatJsonDoesNotKnow(String name) {
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            name, "{fixes: {\"/\\bo\\d/\": \"x\", \"y\": \"a\\tb\", __level: 0,},}");

    assertThat(rewriter.apply("o1 no2 y")).isEqualTo("x no2 a\tb");
  }

  @Test
  void takesPythonsLiterals() {
    Node tree = TreeReader.read("r.json", "[True, False, None]");

    assertThat(NodeValues.of(tree)).isEqualTo(Arrays.asList(true, false, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"tags\": {\"a lorry\": \"a truck\"}}",
        "{\"id\": \"key\", \"language\": \"tongue\", \"lorry\": \"truck\"}"
      })
  void readsPairsThatOnlyResembleAnotherFormat(String text) {
    assertThat(TestRewriter.ofFiles("r.json", text).apply("a lorry")).isEqualTo("a truck");
  }

  @Test
  void givesTheLineAndColumnOfBrokenJson() {
    assertThatThrownBy(
            () -> load("r.json", "{\"rules\": [\r\n  {\"find\": \"a\" \"replace\": \"b\"}]}"))
        .hasMessage("r.json:2:16: not valid JSON: expected \",\" or \"}\", but found \"\"\"");
  }

  @Test
  void reportsEveryFaultyRuleAtOnce() {
    assertThatThrownBy(() -> load("r.yml", "rules: [{find: ''}, {find: ok}, {regex: (}]"))
        .hasMessageContainingAll("rule 1:", "rule \"(\":");
  }

  @Test
  void refusesAliasesThatMultiply() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }

    assertThatThrownBy(() -> load("r.yml", bomb.toString()))
        .hasMessageContaining("limit of 1000000 values");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          {"rules": [{"find": "a", "urls": ["example.org"]}]} => ^^ => 1
          {"rules": [{"find": "a", "urls": ["example.org"]}]} => https://example.com => 0
          {"rules": [{"find": "a", "urls": ["example.org"]}, {"find": "b"}]} => ^^ => 0
          {"g": {"__urls": ["example.org"], "a": "b"}} => ^^ => 1
          {"g": {"__urls": ["example.org"], "a": "b"}} => https://example.com => 0
          {"g": {"__urls": ["example.org"], "a": "b"}, "c": "d"} => ^^ => 0
          """)
  void warnsIfEveryRuleWaitsForAnAddress(String rules, String url, int warnings) {
    TestRuleFiles waiting = new TestRuleFiles(url).put("r.json", rules);

    waiting.load("r.json");

    assertThat(waiting.warnings).hasSize(warnings).allMatch(text -> text.matches("r.json.*--url"));
  }
}
