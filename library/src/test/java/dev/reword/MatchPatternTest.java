package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchPatternTest {
  @Test
  void findsAcrossMarkupWithOffsetsThatSkipAByteOrderMark() {
    List<PatternMatch> matches =
        MatchPattern.compile("price of [<what>#Noun]")
            .find("\uFEFFThe price *of* milk rose.", DocumentType.MARKDOWN);

    assertThat(matches).hasSize(1);
    assertThat(matches.get(0))
        .extracting(
            PatternMatch::start, PatternMatch::end, PatternMatch::text, PatternMatch::groups)
        .containsExactly(4, 19, "price of milk", Map.of("what", "milk"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      the [<my-pet>cat] ; I fed the cat. ; the cat
      !^(we|you) ; They saw us. ; They
      a .{0,2}? boat ; It is a boat. ; a boat
      a .{1,2}? boat ; A boat met a red boat. ; a red boat
      (a foo*?) ; a foo foo b ; a foo foo
      x (a||b) y ; x y x a y ; x a y
      x (|a|) y ; x y x a y ; x a y
      the cat$? ; the dog the cat ; the cat
      a$+ ; a b a a ; a a
      """)
  void readsOperatorsAsCompromiseDoes(String pattern, String text, String match) {
    assertThat(MatchPattern.compile(pattern).find(text, DocumentType.TEXT))
        .extracting(PatternMatch::text)
        .containsExactly(match);
  }

  @ParameterizedTest
  @ValueSource(strings = {"()", "(|)", "(a &&)"})
  void refusesAGroupWithNothingToChoose(String pattern) {
    assertThatThrownBy(() -> MatchPattern.compile(pattern)).hasMessageContaining("is empty");
  }

  @Test
  void saysSoIfCustomTagsCouldBePairsOfWords() {
    List<String> warnings = new ArrayList<>();
    Rules.builder()
        .onWarning(warnings::add)
        .addText("a.json", "{'tags': {'Fruit': 'apple'}}")
        .addText("b.json", "{'tags': {'lorry': 'truck'}}")
        .build();

    assertThat(warnings).singleElement().asString().contains("b.json", "word-text-replace");
  }

  @Test
  void takesCustomTagsFromRules() {
    Rules rules = Rules.parse("tags: {Fruit: ['{apple}']}");

    assertThat(MatchPattern.compile("#Fruit", rules).find("Two apples.", DocumentType.TEXT))
        .extracting(PatternMatch::text)
        .containsExactly("apples");
    assertThatThrownBy(() -> MatchPattern.compile("#Fruit"))
        .isInstanceOf(RewordException.class)
        .hasMessageContaining("#Fruit");
  }
}
