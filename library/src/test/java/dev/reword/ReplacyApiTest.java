package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.spi.MatchHook;
import dev.reword.spi.TokenAttribute;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** replaCy's rules in Markdown, and what a program can add to them. */
class ReplacyApiTest {
  private static Rules.Builder rule(String patterns, String suggestions, String more) {
    String json =
        "{`r`: {`patterns`: " + patterns + ", `suggestions`: " + suggestions + more + "}}";
    return Rules.builder().addText("match_dict.json", json.replace('`', '"'));
  }

  private static List<String> found(Rules.Builder rules, String text) {
    return Rewriter.of(rules.build()).check(text, DocumentType.MARKDOWN).stream()
        .map(Finding::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {`LOWER`: `has`}, {`LOWER`: `went`} | {`PATTERN_REF`: 0}, {`PATTERN_REF`: -1, `INFLECTION`: `VBN`} | He *has* [went](u). | He *has* [gone](u).
      {`LOWER`: `so`}, {`LOWER`: `we`} | {`PATTERN_REF`: 0}, {`TEXT`: `, then`}, {`PATTERN_REF`: 1} | So **we** left. | So, then **we** left.
      {`LOWER`: `free`}, {`LOWER`: `gift`} | {`PATTERN_REF`: 1} | A free *gift*. | A *gift*.
      """)
  void writesSuggestionsAroundMarkup(String elements, String items, String text, String expected) {
    Rewriter rewriter = Rewriter.of(rule("[" + elements + "]", "[[" + items + "]]", "").build());
    assertThat(rewriter.apply(text, DocumentType.MARKDOWN)).isEqualTo(expected);
  }

  @Test
  void codeIsNoNeighbour() {
    String hook =
        ", `match_hook`: [{`name`: `preceded_by_token`, `args`: `go`, `match_if_predicate_is`: true}]";
    assertThat(found(rule("[{`LOWER`: `home`}]", "[]", hook), "go `x` home, go *HOME*"))
        .containsExactly("HOME");
  }

  @Test
  void runsCustomHooksAndAttributes() {
    MatchHook longerThan =
        new MatchHook() {
          @Override
          public String name() {
            return "longer_than";
          }

          @Override
          public Condition create(Object args, Map<String, Object> kwargs) {
            long least = (Long) args;
            return (tokens, start, end) -> (Integer) tokens.get(start).attribute("LENGTH") > least;
          }
        };
    TokenAttribute initial =
        new TokenAttribute() {
          @Override
          public String name() {
            return "initial";
          }

          @Override
          public Object valueOf(List<dev.reword.spi.Token> tokens, int index) {
            return tokens.get(index).text().substring(0, 1);
          }
        };
    String pattern = "[{`_`: {`initial`: {`IN`: [`b`, `c`]}}}]";
    String hook =
        ", `match_hook`: [{`name`: `longer_than`, `args`: 3, `match_if_predicate_is`: true}]";
    assertThat(
            found(rule(pattern, "[]", hook).hook(longerThan).attribute(initial), "bee bear deer"))
        .containsExactly("bear");
    assertThatThrownBy(rule("[{}]", "[]", hook.replace("3", "[]")).hook(longerThan)::build)
        .hasMessageContaining("longer_than: wrong arguments");
  }

  @Test
  void aProgramCanSetAPropertysDefault() {
    Rules rules = rule("[{}]", "[]", ", `note`: null").propertyDefault("rank", 5).build();
    assertThat(Rewriter.of(rules).check("x", DocumentType.TEXT).get(0).properties())
        .containsEntry("rank", 5)
        .containsEntry("note", null);
  }
}
