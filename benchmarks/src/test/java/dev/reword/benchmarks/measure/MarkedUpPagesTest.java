package dev.reword.benchmarks.measure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.documents.DocumentFormat;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MarkedUpPagesTest {
  @Test
  void givesEveryReaderTheSameProse() throws IOException {
    Corpus corpus = new Corpus("");
    List<String> expected = wordsOfFirstPage(corpus, DocumentFormat.MARKDOWN);
    assertThat(expected).hasSizeGreaterThan(1000);
    for (DocumentFormat type : MarkedUpPages.TYPES) {
      assertThat(wordsOfFirstPage(corpus, type)).as(type.name()).isEqualTo(expected);
    }
  }

  private static List<String> wordsOfFirstPage(Corpus corpus, DocumentFormat type) {
    return type.reader().read(MarkedUpPages.of(corpus, type).get(0)).blocks().stream()
        .flatMap(block -> Pattern.compile("[a-z]+").matcher(block.text()).results())
        .map(MatchResult::group)
        .toList();
  }
}
