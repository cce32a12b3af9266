package dev.reword.documents.odt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.documents.outline.Outlines;
import org.junit.jupiter.api.Test;

class OdtOutlineTest {
  @Test
  void givesHeadingsItemsAndCells() {
    String part =
        """
        <text:h text:outline-level='3'>A</text:h>
        <table:table-cell office:string-value='x'><text:p>x</text:p></table:table-cell>
        <table:table-cell><text:list-item><text:p>B</text:p></text:list-item></table:table-cell>
        <text:p><text:a>C</text:a> D</text:p>
        """;
    assertThat(Outlines.paths(Outlines.read(OdtSamples.READER, part)))
        .isEqualTo("A=h3 B=td/li C=a D=");
  }
}
