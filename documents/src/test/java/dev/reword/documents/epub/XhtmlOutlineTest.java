package dev.reword.documents.epub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.ExtraText;
import dev.reword.documents.outline.Outlines;
import org.junit.jupiter.api.Test;

class XhtmlOutlineTest {
  private static final String PAGE =
      "<body><h2 class='x'>A</h2><p>B<br/><a title='C'>D</a><img alt='E'/></p></body>";

  @Test
  void givesEveryElementAndNoOtherText() {
    assertThat(Outlines.paths(Outlines.read(XhtmlReader.CONTENT, PAGE)))
        .isEqualTo("A=body/h2.x B=body/p D=body/p/a");
  }

  @Test
  void marksAttributesThatAreProse() {
    assertThat(Outlines.paths(Outlines.read(XhtmlReader.CONTENT, PAGE, ExtraText.ALT)))
        .endsWith("C=body/p/a/#label E=body/p/#alt");
  }
}
