package dev.reword.documents.docx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.documents.outline.Outlines;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DocxOutlineTest {
  private static final String NUMBERED = "<numPr><numId val='1'/></numPr>";

  @Test
  void givesHeadingsItemsAndCells() {
    DocxStyles styles = new DocxStyles("<style styleId='x'><name val='heading 2'/></style>");
    String part =
        "<document>"
            + paragraph("<pStyle val='x'/>" + NUMBERED, "A")
            + paragraph(NUMBERED, "B")
            + "<tc>"
            + paragraph("<pStyle val='ListBullet'/>", "C")
            + "</tc>"
            + paragraph("<pStyle val='ListBullet'/><numPr><numId val='0'/></numPr>", "D")
            + "</document>";
    assertThat(Outlines.paths(Outlines.read(new DocxPartReader(styles, Set.of()), part)))
        .isEqualTo("A=h2 B=li C=td/li D=");
  }

  private static String paragraph(String properties, String text) {
    return "<p><pPr>" + properties + "</pPr><r><t>" + text + "</t></r></p>";
  }
}
