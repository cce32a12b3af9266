package dev.reword.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.documents.html.HtmlReader;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.formats.TestRewriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Other tools' chains and dictionaries, which work on text nodes, in Markdown and HTML. */
class ChainsInMarkupTest {
  private static final DocumentReader MARKDOWN = new MarkdownReader();
  private static final DocumentReader HTML = new HtmlReader();
  private static final String DICTIONARY =
      """
      {"name": "n", "terms": [{"ambiguous": "a", "terms": {"a": ["café"], "b": ["it's <b>"]}}]}
      """;

  @Test
  void aLineBreakInAGroupKeepsItsSource() {
    TestRewriter rewriter = TestRewriter.ofFiles("c.json", "{'/(big)?(\\\\s)cat/': '$1$2dog'}");

    rewriter.assertRewrites(MARKDOWN, "> a¶> cat, big¶> cat", "> a¶> dog, big¶> dog");
    assertThat(rewriter.check("a\ncat").get(0).text()).isEqualTo("\ncat");
  }

  @Test
  void aChainLeavesLiteralHtmlInMarkdownAlone() {
    assertThat(TestRewriter.ofFiles("c.json", "{'a': 'b'}").apply("a <var>a</var>", MARKDOWN))
        .isEqualTo("b <var>a</var>");
  }

  @Test
  void anEmptyMatchWritesInsideItsOwnTextNode() {
    assertThat(
            TestRewriter.ofFiles("c.json", "{'/^/': '(', '/$/': ')'}")
                .apply("<p>&eacute;<b>b</b>c</p>", HTML))
        .isEqualTo("<p>(&eacute;)<b>(b)</b>(c)</p>");
  }

  @Test
  void aChainHeedsIgnoreComments() {
    assertThat(
            TestRewriter.ofFiles("c.json", "{'a': 'b', 'b': 'c'}")
                .apply("a<!-- reword-disable b -->a", HTML))
        .isEqualTo("c<!-- reword-disable b -->b");
  }

  @Test
  void aSuggestedTermKeepsItsSourceAndIsMarkedOnce() {
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            Map.of("from", "a", "to", "b", "suggestionMode", "true"), "d.json", DICTIONARY);

    String marked = rewriter.apply("<p>Caf&eacute;<option>café</option>", HTML);

    assertThat(marked)
        .isEqualTo(
            "<p><span class=\"replaced-term ambiguous-term\" data-replacement-options=\"['it&amp;apos;s &lt;b&gt;']\">"
                + "Caf&eacute;</span><option>café</option>");
    assertThat(rewriter.apply(marked, HTML)).isEqualTo(marked);
    assertThat(rewriter.check("café").get(0).rule().properties())
        .isEqualTo(Map.of("ambiguous", true));
  }
}
