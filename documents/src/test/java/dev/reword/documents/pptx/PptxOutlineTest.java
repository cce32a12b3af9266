package dev.reword.documents.pptx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.ExtraText;
import dev.reword.documents.office.DrawingTextReader;
import dev.reword.documents.outline.Outlines;
import org.junit.jupiter.api.Test;

class PptxOutlineTest {
  @Test
  void givesTitlesItemsAndCells() {
    String slide =
        """
        <p:sp><p:ph type='title'/><a:p><a:t>A</a:t></a:p></p:sp>
        <a:p><a:pPr><a:buChar char='-'/></a:pPr><a:t>B</a:t></a:p>
        <a:tc><a:p><a:t>C</a:t></a:p></a:tc><a:p><a:t>D</a:t></a:p><p:cNvPr descr='E'/>
        """;
    assertThat(Outlines.paths(Outlines.read(DrawingTextReader.INSTANCE, slide, ExtraText.ALT)))
        .isEqualTo("A=h1 B=li C=td D= E=#alt");
  }
}
