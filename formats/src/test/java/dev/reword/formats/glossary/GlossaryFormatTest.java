package dev.reword.formats.glossary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.formats.TestRewriter;
import dev.reword.formats.TestRuleFiles;
import java.util.Map;
import org.junit.jupiter.api.Test;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search,replace¶lorry,truck",
        "SEARCHES,Replacements¶lorry,truck",
        "Avoid,Use instead¶lorry,truck",
        "SourceTerm,TargetTerm¶lorry,truck",
        "target_term,source_term¶truck,lorry",
        "Use-instead,Instead of¶truck,lorry",
        "Word/Phrase to find,Alternative(s)¶lorry,truck",
        "English,Spanish¶lorry,truck",
        "No.,British English,English (US)¶1,lorry,truck",
        "Term,Definition,Use instead¶lorry,A vehicle.,truck",
        "Term to Avoid,Reason,Suggested Alternative¶lorry,British.,truck",
        "Term to replace,Replacement term¶lorry,truck",
        "Old term,New term¶lorry,truck",
        "Source text,Term,Replacement¶A book,lorry,truck",
        "Avoid,Preferred,Source¶lorry,truck,A book",
        "Term,Translation notes,Suggested translation¶lorry,British.,truck",
        "Source Language,Target Language,Source Text,Target Text¶en,de,lorry,truck",
        "Word,Replacement¶lorry,truck",
        "Style, 2024¶Term;Why, in short;Replacement¶lorry;big, old;truck",
        "Search term,Replacement,word¶lorry,truck,TRUE",
        "House style¶Old,New¶lorry,truck",
        "House style,2024¶by,us¶Search term,Replacement¶lorry,truck"
      })
  void findsTheColumnsByTheirNames(String glossary) {
    TestRuleFiles files = new TestRuleFiles("").put("g.csv", glossary);

    assertThat(files.load("g.csv").apply("lorry")).isEqualTo("truck");
    assertThat(files.loader.finish().rules()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          utilize,use¶old,new => utilize old => use new
          search box,search field => search box => search field
          polish,shine => polish => shine
          cat,Katze,English,German¶dog,Hund,English,German => cat dog => Katze Hund
          a,b¶c,d¶e,f¶g,h¶i,j¶k,l¶find,replace => find => replace
          lorry;truck;big, heavy¶boot;trunk;rear, low => lorry boot => truck trunk
          "big, red lorry";truck;a, b => big, red lorry => truck
          "a;b",c¶"d;e",f => a;b d;e => c f
          &amp;,and => x &amp; y => x and y
          """)
  void readsRowsThatAreNoHeader(String glossary, String input, String expected) {
    assertThat(new TestRuleFiles("").put("g.csv", glossary).load("g.csv").apply(input))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          Term,Definition¶cache,A store. => Definition
          English Term,Part of Speech,Spanish Term¶adjust,v.,ajustar => Part of Speech
          Our words¶word;MEANINGS¶cache;A store, of sorts. => MEANINGS
          Term,Notes¶cache,Too technical. => Notes
          """)
  void refusesToWriteDescriptionsIntoTheText(String glossary, String column) {
    assertThatThrownBy(() -> TestRewriter.ofFiles("g.csv", TestRewriter.lines(glossary)))
        .hasMessageContainingAll("g.csv", column, "replace");
  }

  @Test
  void namesATitleThatCouldBeARule() {
    TestRuleFiles files =
        new TestRuleFiles("").put("g.csv", "Words¶House style,2024¶find,replace¶a,b");

    assertThat(files.load("g.csv").apply("House style")).isEqualTo("House style");
    assertThat(files.warnings).singleElement().asString().contains("g.csv", "line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,source language,target language¶cat,chat,en,fr¶cat,Katze,EN,DE",
        "TargetLang,Term,Translation¶fr,cat,chat¶de,cat,Katze",
        "English,French,German¶cat,chat,Katze"
      })
  void takesTheWantedLanguages(String glossary) {
    assertThat(
            TestRewriter.ofFiles(
                    Map.of("from", "en", "to", "de"), "g.csv", TestRewriter.lines(glossary))
                .apply("cat"))
        .isEqualTo("Katze");
  }
}
