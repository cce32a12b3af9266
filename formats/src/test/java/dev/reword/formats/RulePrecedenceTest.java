package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulePrecedenceTest {
  private final TestRuleFiles files =
      new TestRuleFiles("")
          .put("base.yml", "cat: base¶cat flap: door¶dog: fox")
          .put("chain.json", "{'cat': 'chain', 'dog': 'fox'}")
          .put("mid.yml", "{include: [base.yml], rules: [{find: cat, replace: mid}]}")
          .put("plain.yml", "include: [base.yml]");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          base.yml => own, door, fox
          mid.yml => own, door, fox
          chain.json => own, own flap, fox
          """)
  void anOwnRuleWinsTheSameMatch(String included, String expected) {
    files.put("r.yml", "{include: [" + included + "], rules: [{find: cat, replace: own}]}");

    assertThat(files.load("r.yml").apply("cat, cat flap, dog")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"base.yml, mid.yml", "mid.yml, base.yml", "plain.yml, mid.yml"})
  void alsoWhereTheIncludedFileIsReachedTwice(String includes) {
    files.put("r.yml", "include: [" + includes + "]");

    assertThat(files.load("r.yml").apply("cat")).isEqualTo("mid");
    assertThat(files.loader.finish().rules()).hasSize(4);
  }

  @Test
  void theEarlierOfTwoNamedFilesWins() {
    assertThat(files.load("base.yml", "mid.yml").apply("cat")).isEqualTo("base");
  }

  @Test
  void aChainThatIsIncludedTwiceRunsOnce() {
    files.put("grow.json", "{'a': 'aa'}").put("one.yml", "include: [grow.json]");
    files.put("r.yml", "include: [one.yml, grow.json]");

    assertThat(files.load("grow.json", "r.yml").apply("a")).isEqualTo("aa");
  }

  @Test
  void inAFolderAnIncludedFileRunsOnItsIncludersTerms() {
    TestRuleFiles folder =
        new TestRuleFiles("")
            .put("a.yml", "cat: base¶dog: fox")
            .put("b.yml", "include: [a.yml]")
            .put("c.yml", "{include: [b.yml], disable: [dog], rules: [{find: cat, replace: own}]}");

    assertThat(folder.loadFolder().apply("cat dog")).isEqualTo("own dog");
  }

  @ParameterizedTest
  @CsvSource({"base.yml, base", "chain.json, chain"})
  void anOwnRuleThatIsDisabledOverridesNothing(String included, String expected) {
    files.put(
        "r.yml", "{include: [" + included + "], rules: [{id: mine, find: cat, replace: own}]}");
    files.loader.disable("mine");

    assertThat(files.load("r.yml").apply("cat")).isEqualTo(expected);
  }
}
