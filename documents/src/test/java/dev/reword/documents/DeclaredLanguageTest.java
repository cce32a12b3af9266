package dev.reword.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.documents.html.HtmlReader;
import dev.reword.documents.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclaredLanguageTest {
  /** The language at each X. */
  private static List<String> languages(DocumentReader reader, String source) {
    List<String> languages = new ArrayList<>();
    for (Block block : reader.read(source).blocks()) {
      for (int at = block.text().indexOf('X'); at >= 0; at = block.text().indexOf('X', at + 1)) {
        languages.add(block.languageAt(at));
      }
    }
    return languages;
  }

  @Test
  void theNearestDeclarationCountsInHtml() {
    String html = "<html lang='es-MX'><p>X <i lang=EN>X</i> X <b lang=''>X</b><p xml:lang=ja>X";
    assertThat(languages(new HtmlReader(), html)).containsExactly("es", "en", "es", "", "ja");
  }

  @Test
  void anOpenElementDeclaresTheLanguageOfTheMarkdownInIt() {
    String markdown =
        "X <span lang=\"fr\">*X*</span> X\n\n<div lang=\"de\">\n\nX\n\n<p>X</p>\n\n</div>\n\nX\n";
    assertThat(languages(new MarkdownReader(), markdown))
        .containsExactly("", "fr", "", "de", "de", "");
  }
}
