package dev.reword.documents.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Region;
import dev.reword.core.document.Zone;
import dev.reword.formats.TestRewriter;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          [a](#what's-new) [b](<#A title>) [c](d e.md#f "g") => §#what's-new #A title d e.md#f§
          https://a.b/c#d <https://a.b/e#f> <project:g.md#h> => https://a.b/c#d https://a.b/e#f g.md#h
          +---+¶| [a](#b) |¶+---+¶¶::: card link="/c#d"¶::: => §#b /c#d§
          ```{card}¶:link: a.html#b¶```¶```{eval-rst}¶`c <d#e>`_¶``` => a.html#b d#e
          <Tab>¶¶    [a](b#c)¶¶</Tab>¶¶D¶¶    [e](f#g) => b#c
          {{< note >}}[[Page#A title]]{{< /note >}} => Page#A title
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
    assertThat(titlesIn("# The `a` *file* {.wide}¶# B {#b}¶# C {/* #c */}¶D¶---¶E"))
        .containsExactly("The a file", "D");
    assertThat(titlesIn("# A {/* TODO */}¶# B {title=\"a #b\"}¶# C {/*c*/}"))
        .containsExactly("A", "B");
    assertThat(titlesIn("<h1 align=center>A <code>b</code></h1><h2 id=c>D</h2>"))
        .containsExactly("A b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"colour", "material-star-colour"})
  void keepsAHeadingWhetherOrNotItsIconIsPartOfTheAnchor(String fragment) {
    String page = "# :material-star: colour\n\n[%s](#" + fragment + ")";

    TestRewriter.replacing("colour", "color")
        .assertRewrites(MARKDOWN, page.formatted("colour"), page.formatted("color"));
  }

  private static List<String> titlesIn(String source) {
    return MARKDOWN.read(TestRewriter.lines(source)).blocks().stream()
        .flatMap(block -> block.regions().stream())
        .filter(region -> region.zone() == Zone.ANCHOR)
        .map(Region::value)
        .toList();
  }
}
