package dev.reword.formats.glossary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.formats.TestRewriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlossaryFormatTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFterm;preferred;word\r\nlorry;\"truck, big\";TRUE\r\n",
        "House glossary,,\n,,\nTerm,Preferred,Notes\n lorry\u00A0, \"truck, big\" ,\n,,\n",
        "House glossary\n\nsource\ttarget\nlorry\ttruck, big",
        "Notes,Preferred,Term\n,\"truck, big\",lorry",
        "sep=|\nlorry|truck, big",
        ",,\n,Term,Preferred\n,lorry,\"truck, big\"\r",
        "lorry;truck, big\nflat;apartment"
      })
  void readsAGlossaryAsASpreadsheetSavesIt(String glossary) {
    assertThat(TestRewriter.ofFiles("g.csv", glossary).apply("House glossary: term, source, lorry"))
        .isEqualTo("House glossary: term, source, truck, big");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      value = {"a,b¶\"c¶d\",e¶lone => line 4", "a,b¶¶,c => line 3", "a,b¶\"open,c¶d,e => line 2"})
  void namesTheLineOfAFaultyRow(String glossary, String line) {
    assertThatThrownBy(() -> TestRewriter.ofFiles("g.csv", TestRewriter.lines(glossary)))
        .hasMessageContaining(line);
  }
}
