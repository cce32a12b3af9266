package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisabledIdsTest {
  private final TestRuleFiles files =
      new TestRuleFiles("").put("base.csv", "cat,owl¶cat flap,cat flap¶dog,fox");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          cat flap => owl, owl flap, fox, emu
          c* => cat, cat flap, fox, emu
          *a*p => owl, owl flap, fox, emu
          * => cat, cat flap, dog, emu
          """)
  void dropsIncludedRulesButNeverTheFilesOwn(String id, String expected) {
    files.put(
        "r.yml",
        "{include: [base.csv], disable: ['"
            + id
            + "'], rules: [{id: c, find: hen, replace: emu}]}");

    assertThat(files.load("r.yml").apply("cat, cat flap, dog, hen")).isEqualTo(expected);
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void dropsRulesOfAChain() {
    files
        .put("c.json", "{'cat': 'owl', 'dog': 'fox'}")
        .put("r.yml", "{include: [c.json], disable: [cat]}");

    assertThat(files.load("r.yml").apply("cat dog")).isEqualTo("cat fox");
  }

  @Test
  void namesEachIdThatFitsNoRule() {
    files.put("r.yml", "include: [base.csv]¶disable: [dogs, hen]¶rules: [{find: hen}]");
    files.loader.disable("cat*t");

    files.load("r.yml");

    assertThat(files.warnings)
        .containsExactly(
            "r.yml:2:11: \"dogs\" fits no included rule to disable (did you mean \"dog\"?)",
            "r.yml:2:17: \"hen\" fits no included rule to disable",
            "--disable: \"cat*t\" fits no rule to disable");
  }
}
