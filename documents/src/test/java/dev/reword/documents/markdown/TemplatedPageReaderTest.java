package dev.reword.documents.markdown;

import dev.reword.core.document.DocumentReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatedPageReaderTest {
  private static final DocumentReader PAGE = new TemplatedPageReader();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---¶title: NO¶NO: 1¶---¶YES <b>YES</b>",
        "{% if NO %}<p>YES {{ NO | NO }}</p>{% endif %} 5% YES <%= NO %> YES",
        "<p>YES</p>{% highlight a %}¶<p>NO</p>¶{% endhighlight %}<p>YES {a YES}</p>",
        "{{ range NO }}<li>YES</li>{{ end }}{{/* NO¶¶NO */}}",
      })
  void leavesFrontMatterAndTemplateTagsAlone(String row) {
    SiteMarkdownTest.assertRewrites(PAGE, row, "");
  }

  @Test
  void readsFrontMatterOnRequest() {
    SiteMarkdownTest.assertRewrites(PAGE, "---¶title: YES¶slug: NO¶---¶YES", "front-matter");
  }
}
