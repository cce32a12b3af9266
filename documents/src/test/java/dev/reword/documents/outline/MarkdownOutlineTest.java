package dev.reword.documents.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.documents.markdown.MarkdownReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownOutlineTest {
  private static final DocumentReader MARKDOWN = new MarkdownReader();
  private static final DocumentReader MDX = MarkdownReader.ofMdx();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          §# A¶¶B¶--¶¶###### C¶D§ => A=h1 B=h2 C=h6 D=
          - A¶  1. B¶¶  > C¶¶D => A=ul/li B=ul/li/ol/li C=ul/li/blockquote D=
          | A |¶|-|¶| B |¶¶C[^1]¶¶[^1]: D => A=table/th B=table/td C= D=li
          **A *B*** [C](x) ~~D~~ <code>E</code> F => A=strong B=strong/em C=a D=del E=code F=
          A¶: B¶¶C => A=dl/dt B=dl/dd C=
          !!! note "A"¶    B¶¶C => A=div.admonition.note B=div.admonition.note C=
          ::::tip[A]{.x}¶:::note¶B¶:::¶C¶::::¶D => A=div.tip.x B=div.tip.x/div.note C=div.tip.x D=
          ::: a.b¶¶A¶¶```{note}¶B¶```¶C => A= B=div.note C=
          <div class="a  b">¶<p>A¶¶B¶¶<div>¶¶C¶¶</div></div>¶¶D => A=div.a.b/p B=div.a.b C=div.a.b/div D=
          <ul><li>A<li>B</ul>¶¶C <span class=x>D¶¶E => A=ul/li B=ul/li C= D=span.x E=
          <div class="x" markdown>¶A¶</div>¶¶B => A=div.x B=
          - <div>¶¶  A¶¶B¶¶</div> => A=ul/li/div B=
          A ![B *C*](x "D") <img alt="E" title="F"> => A= +B=#alt +C=#alt +E=#alt
          ---¶title: A¶x_y: "B"¶n:¶  "C": D¶l:¶  - E¶f: [F]¶m: |¶  G¶---¶H => H= +A=#front-matter.title +B=#front-matter.x_y +G=#front-matter.m
          +++¶x = "A"¶[t]¶y = "B"¶+++ => +A=#front-matter.x
          """)
  void namesElementsAsHtmlDoes(String source, String expected) {
    assertThat(Outlines.paths(Outlines.read(MARKDOWN, source))).isEqualTo(expected);
  }

  @Test
  void followsTheTagsOfMdx() {
    String source =
        "<div className=\"x\">¶  <Tab a={1}>¶    A¶  </Tab>¶¶  <pre>y</pre>¶¶  B¶</div>¶¶C";
    assertThat(Outlines.paths(Outlines.read(MDX, source))).isEqualTo("A=div.x/tab B=div.x C=");
  }

  @Test
  void givesNoOtherTextThatIsProseAlready() {
    Document document =
        Outlines.read(
            MARKDOWN,
            "---¶title: A¶x: B¶---¶![C](x \"D\") <img alt=E title=F> ![G]¶¶[G]: x",
            ExtraText.ALT,
            ExtraText.FRONT_MATTER);
    assertThat(Outlines.paths(document))
        .isEqualTo(
            "A=#front-matter.title E=#alt F=#label C=#alt D=#label +B=#front-matter.x +G=#alt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- vale off -->¶A",
        "A <!-- vale off --> B",
        "- A¶  <!-- vale off -->¶- B",
        "- <!-- vale off -->A",
        "| A |¶|-|¶| <!-- vale off --> B |",
        "<div>¶<!-- vale off -->¶</div>",
        "{/* vale off */}¶¶A",
        "A {/* vale off */} B",
        "{/* <!-- vale off --> */}"
      })
  void collectsTheCommentsForVale(String source) {
    Outlines.assertComments(MARKDOWN, source, "vale off");
    Outlines.assertComments(MDX, source, "vale off");
  }
}
