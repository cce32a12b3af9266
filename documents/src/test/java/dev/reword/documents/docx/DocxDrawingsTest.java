package dev.reword.documents.docx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.documents.office.DrawingTextReader;
import dev.reword.formats.TestRewriter;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocxDrawingsTest {
  private static final TestRewriter RULE = TestRewriter.replacing("log file", "R&D file");
  private static final String PARAGRAPH =
      "<a:p><a:r><a:t>log </a:t></a:r><a:r><a:rPr b='1'/><a:t>file</a:t></a:r></a:p>";
  private static final String EDITED = PARAGRAPH.replace("log", "R&amp;D");

  @ParameterizedTest
  @CsvSource({
    "word/diagrams/data1.xml, <dgm:pt><dgm:t> %s </dgm:t></dgm:pt>",
    "word/diagrams/drawing1.xml, <dsp:sp><dsp:txBody>%s</dsp:txBody></dsp:sp>",
    "word/charts/chart1.xml, <c:chart><c:rich>%s</c:rich><c:f>log file!A1</c:f><c:v>log file</c:v></c:chart>"
  })
  void editsOnlyTheParagraphs(String name, String part) throws IOException {
    assertThat(RewrittenDocx.of(RULE, false, "", name, part.formatted(PARAGRAPH)).parts())
        .containsEntry(name, part.formatted(EDITED));
  }

  @Test
  void findsAPartByItsContentType() throws IOException {
    String types =
        "<Types><Override PartName='/x.xml' ContentType='application/vnd.ms-office.drawingml.diagramDrawing+xml'/></Types>";

    assertThat(
            RewrittenDocx.of(RULE, false, "", "[Content_Types].xml", types, "x.xml", PARAGRAPH)
                .parts())
        .containsEntry("x.xml", EDITED);
  }

  @Test
  void matchesNeitherInAFieldNorOverALineBreak() {
    String part =
        "<a:p><a:fld><a:t>log file</a:t></a:fld><a:r><a:t> log </a:t></a:r><a:br/><a:r><a:t>file</a:t></a:r></a:p>";

    assertThat(RULE.check(part, DrawingTextReader.INSTANCE)).isEmpty();
  }

  @Test
  void makesNoEditThatCannotBeTracked() throws IOException {
    RewrittenDocx docx = RewrittenDocx.of(RULE, true, "", "word/charts/chart1.xml", PARAGRAPH);

    assertThat(docx.parts()).containsEntry("word/charts/chart1.xml", PARAGRAPH);
    assertThat(docx.warnings())
        .singleElement()
        .asString()
        .startsWith("word/charts/chart1.xml stays");
  }
}
