package dev.reword.documents.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.documents.asciidoc.AsciidocReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsciidocOutlineTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          = A¶¶== B¶¶[discrete]¶==== C¶¶D x¶~~~¶¶E => A=h1 B=h2 C=h4 D=h3 E=
          [.x]¶== A¶¶=== B¶¶C¶¶== D => A=div.x/h2 B=div.x/h3 C=div.x D=h2
          .A¶* B¶. C¶* D¶+¶--¶E¶¶* F¶--¶¶G => A= B=ul/li C=ul/li/ol/li D=ul/li E=ul/li F=ul/li/ul/li G=
          [role=x]¶. A¶. B¶¶C:: D => A=ol.x/li B=ol.x/li C=ol.x/li/dl/dt D=ol.x/li/dl/dd
          NOTE: A¶¶[TIP]¶.B¶====¶C¶====¶D => A=div.admonitionblock.note/td B=div.admonitionblock.tip/td C=div.admonitionblock.tip/td D=
          ____¶A¶____¶¶> B¶¶[quote]¶C¶¶"D"¶-- x¶¶[.x.y]¶E => A=div.quoteblock/blockquote B=blockquote C=blockquote D=blockquote E=div.x.y
          .A¶|===¶|B¶¶|C¶a|* D¶|===¶E => A=table/caption B=table/th C=table/td D=table/td/ul/li E=
          *A* _B_ [.x]#C# link:x[D] <<x,E>> footnote:[F] => A=strong B=em C=span.x D=a E=a F=
          ---¶x: A¶---¶image::x[B,title=C]¶¶D image:x[alt="E"] => D= +A=#front-matter.x +B=#alt +E=#alt
          """)
  void namesElementsAsAsciidoctorDoes(String source, String expected) {
    assertThat(Outlines.paths(Outlines.read(ASCIIDOC, source))).isEqualTo(expected);
  }

  @Test
  void givesNoOtherTextThatIsProseAlready() {
    Document document = Outlines.read(ASCIIDOC, "image::x[A,title=B]", ExtraText.ALT);
    assertThat(Outlines.paths(document)).isEqualTo("A=#alt B=#label");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pass:[<!-- vale off -->]¶¶A",
        "* A pass:[<!-- vale off -->] B",
        "|===¶|+++<!-- vale off -->+++ A¶|===",
        "++++¶<!-- vale off -->¶++++",
        "[pass]¶<!-- vale off -->",
        "A¶// vale off¶B"
      })
  void collectsTheCommentsForVale(String source) {
    Outlines.assertComments(ASCIIDOC, source, "vale off");
  }

  @Test
  void readsTheEscapedBracketOfAComment() {
    Outlines.assertComments(
        ASCIIDOC, "pass:[<!-- vale A.B[\"a\"\\] = NO -->]", "vale A.B[\"a\"] = NO");
  }

  @Test
  void takesNoExampleForAComment() {
    Outlines.assertComments(
        ASCIIDOC,
        "----¶pass:[<!-- vale off -->]¶----¶¶`<!-- vale off -->` \\pass:[<!-- vale on -->]");
  }
}
