package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.formats.reading.RuleFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          a.CSV => {"rules": []} => glossary
          https://example.org/a.tsv?x=1.json => a => glossary
          a.txt => teh->the => codespell
          a.txt => {"a": "b"} => word-text-replace
          a.json => {"rules": [{"find": "a"}], "g": {"__urls": []}} => word-text-replace
          a.yml => {extends: existence} => vale
          a.yml => {rules: [jQuery]} => prh
          a.yml => {imports: [b.yml]} => prh
          a.json => {"groups": [{"substitutions": []}]} => foxreplace
          a.json => [{"repA": "a"}] => word-replacer-ii
          a.json => {"replacements": [{"repA": "a"}]} => word-replacer-ii
          a.json => [] => imposters
          a.json => {"rules": []} => native
          a.json => {"include": ["b.yml"]} => native
          a.yml => {rule: [{find: a}]} => native
          a.yml => cat: dog => native
          a.yaml => disable: turn off => native
          a.yml => {disable: turn off} => word-text-replace
          a.yml => --- {cat: dog} => word-text-replace
          a.yml => "/cats?/i": dog => word-text-replace
          a.yml => pets: {cat: dog} => word-text-replace
          a.json => {"name": "n", "terms": []} => dom-word-replacer
          a.json => {"rules": ["laws", "norms"], "include": "hold", "extends": "widens", "terms": ["words"]} => word-text-replace
          """)
  void detectsTheFormat(String name, String text, String format) {
    assertThat(RuleFormats.of(new RuleFile(name, name, text)).name()).isEqualTo(format);
  }

  @Test
  void doesNotTakeALexiconForPairsOfWords() {
    assertThatThrownBy(
            () ->
                RuleFormats.of(RuleFile.ofText("a.json", "{\"id\": \"x\", \"language\": \"en\"}")))
        .hasMessageContaining("lexicon");
  }
}
