package dev.reword.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.PatternSearch;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class PatternSearchTest {
  private static final PatternSearch SEARCHER =
      new PatternSearch(MatchSyntax.STANDARD.compile("[<kind>#Adjective?] #Plural"));

  @Property(tries = 100)
  void allCoresFindWhatOneFinds(@ForAll @Size(max = 200) List<@From("pieces") String> pieces) {
    String source = String.join(" ", pieces) + "\n\nWe saw old ships.";
    DocumentReader reader = new MarkdownReader();

    assertThat(SEARCHER.findOnAllCores(source, reader))
        .isNotEmpty()
        .isEqualTo(SEARCHER.find(source, reader));
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of("She", "saw", "*old*", "ships", "`cats`", "runs.", "\n\n", "\n- ", "😀");
  }
}
