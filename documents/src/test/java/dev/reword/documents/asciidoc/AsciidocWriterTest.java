package dev.reword.documents.asciidoc;

import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import dev.reword.formats.tree.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsciidocWriterTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~> ",
      quoteCharacter = '§',
      textBlock =
          """
          C++ ~> a cat ~> a C++
          C++ ~> cat and cat ~> C{plus}{plus} and C{plus}{plus}
          *big* ~> the cat ~> the {asterisk}big{asterisk}
          big* ~> *the cat* ~> *the big{asterisk}*
          _big_ ~> the cat ~> the pass:c[_]bigpass:c[_]
          _big_ ~> :compat-mode:¶¶the cat ~> :compat-mode:¶¶the $$_$$big$$_$$
          'big' ~> term::¶\tthe cat ~> term::¶\tthe $$'$$big$$'$$
          snake_case ~> the cat ~> the snake_case
          {name} ~> the cat ~> the pass:c[{]namepass:c[}]
          (C) me -> you ~> the cat ~> the \\(C) me \\-> you
          AT&T <3 ~> the cat ~> the AT&T <3
          https://a.org ~> see cat ~> see https://a.org
          it's ~> so cat ~> so it's
          x] ~> link:a[the cat] ~> link:a[the xpass:c[\\]]]
          x^ ~> link:a[the cat] ~> link:a[the xpass:c[^]]
          x- ~> <<a,the cat>> ~> <<a,the xpass:c[-]>>
          x, y ~> link:a[the cat,role=b] ~> link:a["the x, y",role=b]
          x=y ~> link:a[cat] ~> link:a["x=y"]
          say "hi" ~> link:a["the cat",role=b] ~> link:a["the say \\"hi\\"",role=b]
          - dog ~> cat here ~> {empty}- dog here
          .dog ~> cat here ~> {empty}.dog here
          // dog ~> one¶cat here ~> one¶{empty}// dog here
          b ~> cat. Here ~> {empty}b. Here
          NOTE ~> cat: here ~> {empty}NOTE: here
          dog:: ~> * a cat here ~> * a dogpass:c[::] here
          1 + ~> the cat¶here ~> the 1 {plus}¶here
          *x* ~> [subs=none]¶the cat ~> [subs=none]¶the cat
          x|y ~> |===¶|cat |cat¶|=== ~> |===¶|x\\|y |x\\|y¶|===
          x|y ~> the cat ~> the x|y
          a ~> |===¶|see cat|b¶|=== ~> |===¶|see a{empty}|b¶|===
          x! y| ~> |===¶a|¶!===¶!cat¶!===¶|=== ~> |===¶a|¶!===¶!x\\! y\\|¶!===¶|===
          x, "y" ~> ,===¶my cat,"my cat"¶,=== ~> ,===¶"my x, ""y\""","my x, ""y\"""¶,===
          x: y ~> :===¶cat:b¶:=== ~> :===¶x\\: y:b¶:===
          tiger ~> The cat¶-------¶text ~> The tiger¶---------¶text
          ox ~> The cat¶~~~~~~~¶text ~> The ox¶~~~~~~¶text
          𝒜𝒜𝒜𝒜 ~> The cat¶^^^^^^^ ~> The 𝒜𝒜𝒜𝒜¶^^^^^^^^
          ox ~> my cat¶----¶code¶---- ~> my ox{empty}¶----¶code¶----
          lion ~> ====¶cat¶==== ~> ====¶lion¶====
          """)
  void writesNewTextAsText(String replacement, String input, String expected) {
    String rule = "{find: cat, case: exact, replace: " + Json.write(replacement) + "}";
    TestRewriter.rules(rule).assertRewrites(ASCIIDOC, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~> ",
      quoteCharacter = '§',
      textBlock =
          """
          so *very big* ~> so *big*
          so *big very* ~> so *big*
          so [.a]#very# big ~> so big
          so *`code` very* big ~> so *`code`* big
          so¶very¶big ~> so¶big
          so¶very * big ~> so¶{empty}* big
          * very¶* big ~> * {empty}¶* big
          .Title¶very¶¶big ~> .Title¶{empty}¶¶big
          == very [[id]] ~> == very [[id]]
          https://a.org very's ~> https://a.org very's
          link:a[very] big ~> link:a[very] big
          |===¶|very |big¶|=== ~> |===¶| |big¶|===
          very +¶big ~> {empty} +¶big
          """)
  void deletesWithoutBreakingMarkup(String input, String expected) {
    TestRewriter.replacing("very", "").assertRewrites(ASCIIDOC, input, expected);
  }

  @Test
  void keepsTheFirstLineOfATableWhole() {
    TestRewriter.replacing("log file", "journal")
        .assertRewrites(ASCIIDOC, "|===¶|log¶file |b¶|===", "|===¶|log¶file |b¶|===");
  }
}
