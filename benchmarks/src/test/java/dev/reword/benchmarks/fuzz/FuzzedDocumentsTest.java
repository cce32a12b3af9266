package dev.reword.benchmarks.fuzz;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FuzzedDocumentsTest {
  @Test
  void refusesToEditADocxWhoseTagsDoNotPairUp() throws IOException {
    String xml = "</w:t></w:r><w:ins w:id='1'><w:r><w:t>b c<w:t></w:r></w:ins><w:r><w:t>";
    byte[] docx = FuzzedDocuments.archive(DocumentFormat.DOCX, xml);
    assertThatThrownBy(() -> FuzzedDocuments.rewriteArchive(DocumentFormat.DOCX, docx))
        .isInstanceOf(RewordFault.class)
        .hasMessageContaining("word/document.xml is damaged");
  }

  @Test
  void refusesAnEntryThatIsCompressedWithZstandard() throws IOException {
    byte[] docx = FuzzedDocuments.archive(DocumentFormat.DOCX, "b c");
    int directory = new String(docx, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    docx[directory + 10] = 93;
    assertThatThrownBy(() -> FuzzedDocuments.rewriteArchive(DocumentFormat.DOCX, docx))
        .isInstanceOf(RewordFault.class)
        .hasMessageContaining("Zstandard");
  }
}
