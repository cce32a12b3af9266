package dev.reword.formats.vale;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.engine.SourceFinding;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValeFormatTest {

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          tokens: ['(?i)sort(?-i) OF'] => Sort OF, sort of => Sort OF
          tokens: ['[[:upper:]]{2}\\-\\d'] => ab-1 AB-1 => AB-1
          raw: ['\\b(?:is|was)\\s+'], tokens: [done] => it was undone, is done, is doner => is done
          raw: ['ly'], tokens: [quick], append: true, nonword: true => quickly => quickly
          tokens: ['\\w+ly'], exceptions: ['(?i)ONLY', SLOWLY] => only slowly => slowly
          """)
  void readsValesDialect(String keys, String text, String found) {
    assertThat(
            TestRewriter.ofFiles("S/R.yml", "{extends: existence, message: m, " + keys + "}")
                .check(text))
        .extracting(SourceFinding::text)
        .containsExactly(found);
  }

  @Test
  void aValeActionCountsOnlyTheRulesOwnGroups() {
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            "S/R.yml",
            "{extends: existence, message: m, raw: ['(is) '], tokens: [(do)ne], action: {name: replace, params: [$2 $1]}}");

    assertThat(rewriter.apply("is done")).isEqualTo("do is");
  }

  @Test
  void aValeSuggestionKeepsTheSpaceThatItsPatternTook() {
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            "S/R.yml",
            "{extends: substitution, message: m, nonword: true, swap: {'eg\\s': for example}}");

    assertThat(rewriter.apply("fruit, eg apples")).isEqualTo("fruit, for example apples");
  }
}
