package dev.reword.benchmarks.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteComparisonTest {
  @Test
  void acceptsAPageWhoseProseAloneHasChanged() {
    SiteComparison result =
        compare(
            "<h1 id=the-api>The API</h1><p>Use <code>the</code> a image, the class' tab.",
            "<h1 id=thezq-api>Thezq API</h1><p>Usezq <code>the</code> an imagezq, thezq classzq's tabzq.");
    assertThat(result.differences()).isEmpty();
    assertThat(result.words()).isEqualTo(6);
    assertThat(result.rewrittenShare()).isEqualTo(1);
    assertThat(result.meetsGoals()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <pre>import a</pre>              | <pre>importzq a</pre>
          <pre>a  b</pre>                  | <pre>a b</pre>
          <code><b>the</b></code>          | <code><b>thezq</b></code>
          <div class=note>a</div>          | <div class=notezq>a</div>
          <p id=note>a</p>                 | <p id=notezq>a</p>
          <a href=the.html>a</a>           | <a href=thezq.html>a</a>
          <img alt=the>                    | <img alt=thezq>
          <!-- the -->                     | <!-- thezq -->
          <p>See https://a.org/the</p>     | <p>See https://a.org/thezq</p>
          <p><em>a</em></p>                | <p>*a*</p>
          <p>a</p>                         | <p>a</p><p>b</p>
          <p>a b</p>                       | <p>a</p>
          <nav><a href=a.html>a</a></nav>  | <nav></nav>
          """)
  void findsDamage(String before, String after) {
    SiteComparison result = compare("<p>the</p>" + before, "<p>thezq</p>" + after);
    assertThat(result.differences()).hasSize(1);
    assertThat(result.meetsGoals()).isFalse();
  }

  @Test
  void showsTheFirstDifference() {
    assertThat(compare("<pre>if a</pre>", "<pre>ifzq a</pre>").differences().get(0))
        .containsSubsequence("a.html", "- ", "<pre>if a</pre>", "+ ", "<pre>ifzq a</pre>");
  }

  @Test
  void findsPagesThatAreGoneOrNew() {
    SiteComparison result =
        new SiteComparison(site(Map.of("a.html", "the")), site(Map.of("b.html", "thezq")));
    assertThat(result.differences())
        .containsExactly("a.html: the page is gone", "b.html: the page is new");
  }

  @ParameterizedTest
  @CsvSource({"../b/#a-note", "/b/index.html#a-note", "../b.md#a%2Dnote", "/moved/b#a-note"})
  void findsALinkToAHeadingThatHasChanged(String link) {
    String linking = "<a href='" + link + "'>x</a>";
    SiteComparison result =
        new SiteComparison(
            site(Map.of("a/index.html", linking, "b/index.html", "<h2 id=a-note>A note</h2>")),
            site(Map.of("a/index.html", linking, "b/index.html", "<h2 id=a-notezq>A notezq</h2>")));
    assertThat(result.differences()).isEmpty();
    assertThat(result.brokenLinks()).containsExactly("a/index.html: " + link);
    assertThat(result.meetsGoals()).isFalse();
  }

  @Test
  void findsALinkThatNowLeadsToAnotherHeading() {
    SiteComparison result =
        compare(
            "<a href=#note>x</a><h2 id=note>Note</h2><h2 id=note-1>Note</h2>",
            "<a href=#note>x</a><h2 id=notezq>Notezq</h2><h2 id=note>Note</h2>");
    assertThat(result.brokenLinks()).containsExactly("a.html: #note");
  }

  @Test
  void ignoresLinksThatWereBrokenOrLeadElsewhere() {
    String links = "<a href=#gone>x</a><a href=https://a.org/#note>y</a>";
    SiteComparison result =
        compare(links + "<h2 id=note>Note</h2>", links + "<h2 id=notezq>Notezq</h2>");
    assertThat(result.links()).isZero();
    assertThat(result.meetsGoals()).isTrue();
  }

  @Test
  void letsATableOfContentsFollowItsHeadings() {
    SiteComparison result =
        compare(
            "<nav><a href=#note>Note</a></nav><h2 id=note>Note</h2>",
            "<nav><a href=#notezq>Notezq</a></nav><h2 id=notezq>Notezq</h2>");
    assertThat(result.words()).isEqualTo(1);
    assertThat(result.meetsGoals()).isTrue();
  }

  @Test
  void countsTheWordsOfLinkedHeadingsApart() {
    String held = "<a href=#the-end>x</a><section id=the-end><h2>The end</h2>";
    SiteComparison result =
        compare(held + "<p>the note</p></section>", held + "<p>thezq note</p></section>");
    assertThat(result.rewrittenShare()).isEqualTo(0.25);
    assertThat(result.wordsInLinkedHeadings()).isEqualTo(2);
    assertThat(result.missedWords()).containsExactly("a.html: \"note\" in thezq note");
  }

  @Test
  void countsATitleButNotTheLabelOfAnAdmonition() {
    String page = "<p class=admonition-title>Note</p><p class=admonition-title>Mind the gap</p>";
    assertThat(compare(page, page).missedWords())
        .containsExactly("a.html: \"the\" in Mind the gap");
  }

  @Test
  void doesNotCountThePartsOfDottedNames() {
    assertThat(compare("Set output.name and file.txt in the end.", "").words()).isEqualTo(4);
  }

  @Test
  void wantsNinetyEightWordsInAHundred() {
    String before = "the ".repeat(100);
    assertThat(compare(before, "thezq ".repeat(98) + "the ".repeat(2)).meetsGoals()).isTrue();
    assertThat(compare(before, "thezq ".repeat(97) + "the ".repeat(3)).meetsGoals()).isFalse();
  }

  @Test
  void failsWhereNothingWasRendered() {
    assertThat(new SiteComparison(site(Map.of()), site(Map.of())).meetsGoals()).isFalse();
  }

  private static SiteComparison compare(String before, String after) {
    return new SiteComparison(site(Map.of("a.html", before)), site(Map.of("a.html", after)));
  }

  private static RenderedSite site(Map<String, String> html) {
    TreeMap<String, RenderedPage> pages = new TreeMap<>();
    html.forEach((path, page) -> pages.put(path, PageReader.read(page, new HtmlMarkup())));
    return new RenderedSite(pages);
  }
}
