package dev.reword.formats.nativerules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.formats.TestRewriter;
import dev.reword.formats.TestRuleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordListTest {
  private final TestRuleFiles files = new TestRuleFiles("");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          cat: owl => A cat, Cat, category => An owl, Owl, category
          cat: [owl, fox]¶very: "" => very old cat => old owl
          cat:¶dog: ~¶hen: []¶nil: null => cat dog hen nil => cat dog hen null
          disable: turn off => disable it => turn off it
          disable: [turn off, stop] => disable it => turn off it
          file: document¶rule: law¶include: hold => file, rule, include => document, law, hold
          settings: options => settings => options
          """)
  void readsEachPairAsAFindRule(String list, String input, String expected) {
    assertThat(files.put("w.yml", list).load("w.yml").apply(input)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"includes: base.yml", "rules:¶find: a¶replace: b", "include: a.csv¶x: y"})
  void doesNotTakeASlipInARuleFileForPairs(String text) {
    assertThatThrownBy(() -> files.put("r.yml", text).load("r.yml"))
        .hasMessageContaining("unknown key");
  }

  @Test
  void dropsPastedNoBreakSpacesOrNamesThem() {
    assertThat(TestRewriter.ofFiles("w.yml", "cat: owl\u00A0\ndog: \u00A0").apply("cat, dog"))
        .isEqualTo("owl, dog");
    assertThatThrownBy(() -> TestRewriter.ofFiles("w.yml", "cat:\u00A0owl\ndog: fox"))
        .hasMessageContaining("no-break space");
  }

  @Test
  void takesAFlatFileOfIncludesForARuleFile() {
    files.put("w.yml", "cat: owl¶dog: fox").put("r.yml", "include: w.yml¶disable: dog");

    assertThat(files.load("r.yml").apply("include cat, disable dog"))
        .isEqualTo("include owl, disable dog");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          native => w.json => {"cat": "dog"} => Dog category
          word-text-replace => w.yml => cat: dog => Cat dogegory
          """)
  void readsAMapInTheNamedFormat(String format, String name, String text, String expected) {
    assertThat(files.put(name, text).loadAs(format, name).apply("Cat category"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a.csv, ''",
    "a.tsv, 'Avoid\tUse'",
    "a.yml, '# none'",
    "a.yml, {}",
    "a.json, {}",
    "a.txt, ¶"
  })
  void warnsOfAListWithoutWords(String name, String text) {
    files.put(name, text).load(name);

    assertThat(files.warnings).singleElement().asString().contains(name);
  }

  @Test
  void warnsOfAnEmptyFileThatIsCalledADictionary() {
    files.put("typos", "").loadAs("codespell", "typos");

    assertThat(files.warnings).containsExactly("typos: this file holds no rules");
  }
}
