package dev.reword.documents.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.documents.rst.RstReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RstOutlineTest {
  private static final DocumentReader RST = new RstReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          A¶====¶¶x¶¶B¶----¶¶====¶C¶====¶¶D¶==== => A=h1 B=h2 C=h3 D=h1
          .. _a:¶¶A¶====¶¶x¶¶B¶----¶¶C¶~~~~¶¶D¶---- => A=h1 B=h1 C=h2 D=h1
          A¶====¶¶B¶----¶¶C¶~~~~ => A=h1 B=h2 C=h1
          x¶¶A¶====¶¶B¶---- => A=h1 B=h2
          - A¶¶  1. B¶¶-¶  C¶¶D¶¶  E => A=ul/li B=ul/li/ol/li C=ul/li D= E=blockquote
          A¶  B¶¶:x: C¶¶.. [1] D => A=dl/dt B=dl/dd C=td D=td
          **A** *B* `C <x>`_ :ref:`D <x>` E => A=strong B=em C=a D=a.ref E=
          +-----+---+¶| A   | B |¶+=====+===+¶| - C | E |¶|   D |   |¶+-----+---+ => A=table/th B=table/th C=table/td/ul/li D=table/td/ul/li E=table/td
          .. list-table::¶   :header-rows: 1¶¶   * - A¶   * - B¶¶       - C¶¶- D => A=table.list-table/th B=table.list-table/td C=table.list-table/td/ul/li D=ul/li
          .. note:: A¶   :class: x y¶¶.. container:: z¶¶   B¶¶.. epigraph::¶¶   C => A=div.note.x.y B=div.container.z C=blockquote.epigraph
          .. figure:: a.png¶   :alt: A¶      B¶¶   C => C=div.figure +A=div.figure/#alt +B=div.figure/#alt
          """)
  void namesElementsAsDocutilsDoes(String source, String expected) {
    assertThat(Outlines.paths(Outlines.read(RST, source))).isEqualTo(expected);
  }

  @Test
  void givesNoOtherTextThatIsProseAlready() {
    Document document = Outlines.read(RST, ".. image:: a¶   :alt: A", ExtraText.ALT);
    assertThat(Outlines.paths(document)).isEqualTo("A=div.image/#alt");
  }

  @ParameterizedTest
  @ValueSource(strings = {".. %s¶¶A", "- A¶¶  .. %s¶¶  B", "..¶   %s", ".. note::¶¶   .. %s¶   A"})
  void collectsTheCommentsForVale(String source) {
    for (String comment : List.of("vale off", "vale A.B[\"a\", \"b\"] = NO")) {
      Outlines.assertComments(RST, source.formatted(comment), comment);
    }
  }
}
