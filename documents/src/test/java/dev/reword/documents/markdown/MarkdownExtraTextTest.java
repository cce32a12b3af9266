package dev.reword.documents.markdown;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownExtraTextTest {
  private static final DocumentReader READER = new MarkdownReader();
  private static final String ALL = "alt,front-matter";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "![A *YES*](NO.png \"The YES\") [YES](NO 'YES {{ NO }}') [![YES](NO)](NO (YES))",
        "![YES][NO] ![NO] ![NO][]¶¶[NO]: NO.png \"YES\"",
        "---¶title: YES # NO¶slug: NO¶a:¶  title: NO¶description: >-¶  YES¶¶  YES `NO`¶summary:¶  'YES''s'¶subtitle: [NO]¶---¶YES",
        "---¶title: \"YES\\n YES \\\"YES\\\" NO\\u00e9\"¶description: a YES¶  and a YES¶---",
        "+++¶title = \"YES\"¶slug = 'NO'¶summary = '''¶YES'''¶[menu]¶title = \"NO\"¶+++",
      })
  void findsTheTextThatIsAskedFor(String row) {
    SiteMarkdownTest.assertRewrites(READER, row, ALL);
    SiteMarkdownTest.assertRewrites(READER, row.replaceAll("YES(?!$|]\\(NO ')", "NO"), "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          a: b => ---¶title: The "word"¶--- => ---¶title: "The \\"a: b\\""¶---
          no => ---¶title: word¶--- => ---¶title: "no"¶---
          it's => ---¶title: 'The word'¶--- => ---¶title: 'The it''s'¶---
          "a" => ---¶title: "The word"¶--- => ---¶title: "The \\"a\\""¶---
          it's => +++¶title = 'The word'¶+++ => +++¶title = "The it's"¶+++
          "a" => [x](y "The word") => [x](y "The \\"a\\"")
          a] => ![The word](y) => ![The a\\]](y)
          """)
  void quotesNewTextWhereItNeedsIt(String replacement, String input, String expected) {
    TestRewriter.replacing("word", replacement, ALL).assertRewrites(READER, input, expected);
  }
}
