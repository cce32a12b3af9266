package dev.reword.core.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.match.SearchContext;
import dev.reword.core.match.SeededRandom;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.regex.RegexPrefilter;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CompiledChainTest {
  private static final List<String> PATTERN_PIECES =
      List.of(
          "a",
          "b",
          "ab",
          "ba",
          "K",
          "ſ",
          "é",
          " ",
          "abababababababababab",
          "a?",
          "b+",
          "(a|bb)",
          "(?:ab)*",
          "\\b",
          "(?<=a)",
          "(?!b)",
          ".",
          "|",
          "𐐀");
  private static final List<String> TEXT_PIECES =
      List.of("a", "b", "A", "ab", "abababab", "k", "\u212A", "s", "É", " ", "x", "𐐨");

  record Row(String pattern, Set<RegexFlag> flags, String value) {}

  private static Arbitrary<String> joined(List<String> pieces, int least, int most) {
    return Arbitraries.of(pieces)
        .list()
        .ofMinSize(least)
        .ofMaxSize(most)
        .map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<List<Row>> chains() {
    Arbitrary<Set<RegexFlag>> flags =
        Arbitraries.of(RegexFlag.IGNORE_CASE, RegexFlag.UNICODE).set();
    return Combinators.combine(joined(PATTERN_PIECES, 1, 3), flags, joined(TEXT_PIECES, 0, 2))
        .as(Row::new)
        .list()
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<String> texts() {
    return joined(TEXT_PIECES, 1, 10);
  }

  @Property(seed = "1", tries = 10_000)
  void screeningNeverChangesAResult(
      @ForAll("chains") List<Row> rows, @ForAll("texts") String text) {
    List<Rule> rules = rows.stream().map(CompiledChainTest::rule).toList();
    Run run = new Run(Block.plain(text), 0, text.length(), new Span(0, text.length()));
    SearchContext search = new SearchContext(IgnoreComments.NONE, 1_000_000, new SeededRandom(0));
    String everyRuleInTurn = text;
    for (Rule rule : rules) {
      GlobalReplace replace =
          new GlobalReplace(
              rule, ((RuleTarget.Expression) rule.target()).regex(), search, false, value -> value);
      everyRuleInTurn =
          TextEdit.splice(
              everyRuleInTurn, replace.edits(SearchedText.of(everyRuleInTurn, null), run));
      Assume.that(everyRuleInTurn.length() < 2000);
    }

    List<Match> matches =
        new CompiledChain(new Pass.Chain(rules, Scope.BODY_NODES, null, Pass.Checking.OUTCOME))
            .matches(run, search);

    List<TextEdit> edits =
        matches.stream()
            .map(
                match ->
                    new TextEdit(match.start(), match.end(), match.suggestions().get(0).text()))
            .toList();
    assertThat(TextEdit.splice(text, edits)).isEqualTo(everyRuleInTurn);
  }

  @Test
  void theScreenRulesOutRegexesWhoseLiteralsAreAbsent() {
    RegexPrefilter regexPrefilter =
        new RegexPrefilter(
            Stream.of("\\bcats?\\b", "(dog|fox)\\d+", "\\d+", "bird")
                .map(pattern -> Regex.compile(pattern, Set.of(), JvmPlatform.INSTANCE))
                .toList());

    assertThat(regexPrefilter.candidates("A CAT and a fox").stream()).containsExactly(0, 1, 2);
    assertThat(regexPrefilter.candidates("A bir d").stream()).containsExactly(2);
  }

  private static Rule rule(Row row) {
    return new Rule(
        new RuleInfo(row.pattern, "test", FilePosition.of("test")),
        new RuleTarget.Expression(
            Regex.compile(row.pattern, row.flags, JvmPlatform.INSTANCE), Edges.CHARACTER),
        Replacement.of(Template.literal(row.value)),
        Shaping.asWritten());
  }
}
