package dev.reword.grammar.replacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.engine.SourceFinding;
import dev.reword.formats.TestRewriter;
import dev.reword.grammar.TaggedRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacyTest {
  private static final String FILE = "match_dict.json";

  private static String json(String patterns, String suggestions, String more) {
    return ("{`r`: {`patterns`: " + patterns + ", `suggestions`: " + suggestions + more + "}}")
        .replace('`', '"');
  }

  private static TestRewriter rule(String patterns, String suggestions, String more) {
    return TaggedRules.ofFiles(FILE, json(patterns, suggestions, more));
  }

  private static List<String> found(TestRewriter rewriter, String text) {
    return rewriter.check(text).stream().map(SourceFinding::text).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {`LEMMA`: `mouse`} | Two mice met a mouse and a moose. | mice;mouse
      {`LEMMA`: `be`} | It's Ann's, and we were late. | 's;were
      {`LEMMA`: `can`} | I can't. | ca
      {`NORM`: `us`} | Let's see the outlet's door. | 's
      {`POS`: `AUX`} | She has left, but he has a car and does the dishes. | has
      {`POS`: `SCONJ`} | We left after lunch, after she called. | after
      {`POS`: `PRON`, `LOWER`: `this`} | This is this house. | This
      {`MORPH`: {`IS_SUPERSET`: [`Tense=Past`]}} | They walked and will run. | walked
      {`LOWER`: {`FUZZY1`: `form`}} | from farm forms | farm;forms
      {`TEXT`: {`REGEX`: `^(?P<c>\\\\w)(?P=c)\\\\b\\\\Z`}} | éé ab aab | éé
      {`TEXT`: {`REGEX`: `^x{,2}[]y]$`}} | y xxy xxxy | y;xxy
      {`LIKE_URL`: true} | See example.org or notes.txt or https://a.b/c. | example.org;https://a.b/c
      {`ENT_TYPE`: `PERSON`} | Dr. Mary Jones's cat left. | Mary;Jones
      {`ENT_TYPE`: `DATE`, `OP`: `+`} | It took three days. | three days
      {`LENGTH`: {`>`: 2, `<=`: 3}} | a be sea deep | sea
      {`LOWER`: `a`}, {`IS_SPACE`: true, `OP`: `?`}, {`LOWER`: `b`} | x  a b, a   b | a b;a   b
      {`LOWER`: `not`, `OP`: `!`}, {`LOWER`: `good`} | good, not good, so good | so good
      {`DEP`: `dobj`} | She opened the door. | door
      """)
  void matchesByAttribute(String elements, String text, String expected) {
    assertThat(found(rule("[" + elements + "]", "[]", ""), text))
        .containsExactly(expected.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {`LOWER`: `n't`} | {`TEXT`: `not`} | I can't, won't and don't. | I cannot, will not and do not.
      {`LOWER`: `n't`} | {`TEXT`: ``} | I don't go. | I do go.
      {`TEXT`: `,`} | {`TEXT`: ``} | Yes, we go. | Yes we go.
      {`LOWER`: `very`} | {`TEXT`: ``} | Very old, a very old man. | Old, an old man.
      {`LEMMA`: `exist`, `TEMPLATE_ID`: 1} | {`TEXT`: `be there`, `FROM_TEMPLATE_ID`: 1} | They existed. It existed. | They were there. It was there.
      {`LOWER`: `apple`} | {`TEXT`: `red`}, {`PATTERN_REF`: 0} | Eat an apple. | Eat a red apple.
      {`LOWER`: `teeth`} | {`PATTERN_REF`: 0, `INFLECTION`: `NN`} | One teeth. | One tooth.
      {`LOWER`: `x`} | {`TEXT`: `quickly`, `INFLECTION`: `RBR`} | Go x | Go more quickly
      {`LOWER`: `i`}, {`LOWER`: `guess`} | {`TEXT`: `maybe`} | I guess so, and I guess not. | Maybe so, and maybe not.
      """)
  void writesSuggestions(String elements, String items, String text, String expected) {
    TestRewriter rewriter = rule("[" + elements + "]", "[[" + items + "]]", "");
    assertThat(rewriter.apply(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      [[]] | [] | | the pattern is empty
      [{`LEMA`: `a`}] | [] | | did you mean "LEMMA"
      [{`LOWER`: {`INN`: []}}] | [] | | unknown predicate "INN"
      [{`OP`: `{3,1}`}] | [] | | out of order
      [{`OP`: `{99999}`}] | [] | | limit of 10000 steps
      [{`TEXT`: {`REGEX`: `(`}}] | [] | | invalid regex
      [{`_`: {`mine`: 1}}] | [] | | "mine" is not registered
      [{}] | [[{`TXT`: `a`}]] | | unknown key "TXT"
      [{}] | [[{`TEXT`: `a`, `REPLACY_OP`: `SHOUT`}]] | | SHOUT
      [{}] | [] | , `match_hook`: [{`name`: `preceded_by_pos`}] | needs the argument "pos"
      [{}] | [] | , `match_hook`: [{`name`: `preceded_by_num`, `args`: 1}] | takes no arguments
      [{}] | [] | , `match_hook`: [{`name`: `sentence_has`, `kwargs`: {`phrases`: `a`, `x`: 1}}] | unknown key "x"
      """)
  void namesTheRuleAndTheFault(String patterns, String suggestions, String more, String message) {
    assertThatThrownBy(() -> rule(patterns, suggestions, more == null ? "" : more))
        .hasMessageContainingAll("match_dict.json:1:", "rule \"r\"", message);
  }

  @Test
  void aSpanThatLosesToALongerOneStillMatchesWhatIsLeft() {
    String patterns = "[[{`LOWER`: `a`, `OP`: `+`}], [{`LOWER`: `a`}, {`LOWER`: `b`}, {}, {}]]";
    assertThat(found(rule(patterns, "[]", ""), "a a a b c d")).containsExactly("a a", "a b c d");
  }

  @Test
  void leavesOutASuggestionWithTooManyCombinationsAndWarnsOnce() {
    List<String> warnings = new ArrayList<>();
    String rule = json("[{}]", "[[{`TEXT`: {`IN`: [`a`, `b`, `c`]}}], [{`TEXT`: `d`}]]", "");
    TestRewriter rewriter =
        TaggedRules.ofFiles(Map.of("max_suggestions_count", "2"), warnings::add, FILE, rule);
    assertThat(rewriter.apply("x y")).isEqualTo("d d");
    assertThat(warnings).singleElement().asString().contains("max_suggestions_count");
  }

  @Test
  void onlyReportsWithoutSuggestions() {
    TestRewriter rewriter = TaggedRules.ofFiles(FILE, "{'r': {'patterns': [{'LOWER': 'secret'}]}}");
    assertThat(found(rewriter, "A secret door.")).containsExactly("secret");
    assertThat(rewriter.apply("A secret door.")).isEqualTo("A secret door.");
  }

  @Test
  void warnsOfATokenWithASpace() {
    List<String> warnings = new ArrayList<>();
    String rule =
        json("[{`LOWER`: `pass word`}, {`TEXT`: {`IN`: [`a`, `b c`]}}, {`TEXT`: ` `}]", "[]", "");
    TaggedRules.ofFiles(Map.of(), warnings::add, FILE, rule);
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("\"pass word\" never matches"),
            second -> assertThat(second).contains("\"b c\" never matches"));
  }

  @Test
  void takesAFormThatIsNoParticipleForAPastTense() {
    TestRewriter rewriter =
        rule(
            "[{`LEMMA`: `have`}, {`TAG`: `VBD`}]",
            "[[{`PATTERN_REF`: 0}, {`PATTERN_REF`: 1, `INFLECTION`: `VBN`}]]",
            "");
    assertThat(
            rewriter.apply(
                "She has went. We have ate. I had wrote it. He has left and has got it."))
        .isEqualTo("She has gone. We have eaten. I had written it. He has left and has got it.");
  }

  @Test
  void sharesItsPassWithNativeRules() {
    String rule = json("[{`LOWER`: `cat`}]", "[[{`TEXT`: `dog`}]]", "");
    TestRewriter rewriter =
        TaggedRules.ofFiles(FILE, rule, "n.yml", "rules: [{find: dog, replace: cat}]");
    assertThat(rewriter.apply("cat dog")).isEqualTo("dog cat");
  }

  @Test
  void takesAWholeLongParagraphWithOneStar() {
    String text = "word ".repeat(6_000) + "end";
    assertThat(found(rule("[{`OP`: `*`}]", "[]", ""), text)).containsExactly(text);
  }
}
