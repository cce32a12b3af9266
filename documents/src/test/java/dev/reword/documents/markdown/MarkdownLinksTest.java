package dev.reword.documents.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Region;
import dev.reword.core.document.Zone;
import dev.reword.formats.TestRewriter;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownLinksTest {
  private static final DocumentReader MARKDOWN = new MarkdownReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          [a](b.md#caf%C3%A9) [c](d.md) `[e](#f)` => b.md#café
          [a]: ../b#c "d" => ../b#c
          <a href="#a">b</a> <Link to="/c#d" /> => §#a /c#d§
          [a]({{< ref "b" >}}#c) [d]({{ site }}#e) => b#c null#e
          [[Page#A title|text]] [[#Here]] => Page#A title #Here
          [Title] [text][an-id] => §#Title null#an-id§
          {ref}`text <page:Title>` => null#Title
          ---¶link: /a#b¶---¶# C {#d} => /a#b
          """)
  void findsLinksToHeadings(String source, String expected) {
    assertThat(
            MARKDOWN.sectionLinks(TestRewriter.lines(source)).stream()
                .map(link -> link.path() + "#" + link.fragment())
                .distinct()
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void marksTheHeadingsWhoseTextMakesTheirAnchor() {
    Document document =
        MARKDOWN.read("# The `a` *file* {.wide}\n\n# B {#b}\n\n# C {/* #c */}\n\nD\n---\n\nE");

    assertThat(
            document.blocks().stream()
                .flatMap(block -> block.regions().stream())
                .filter(region -> region.zone() == Zone.ANCHOR)
                .map(Region::value))
        .containsExactly("The a file", "D");
  }
}
