package dev.reword.benchmarks.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FlatOdfMarkupTest {
  private static final String STYLES =
      """
      <office:styles>
        <style:style style:name="Listing"><style:text-properties style:font-name="Courier"/></style:style>
      </office:styles>
      <office:automatic-styles>
        <style:style style:name="P1" style:parent-style-name="Listing"/>
      </office:automatic-styles>
      """;

  @Test
  void letsPagesBreakElsewhere() {
    String page = "<text:p><text:span text:style-name='T1'>%s</text:span></text:p>";
    String cut = "</text:span><text:soft-page-break/><text:span text:style-name='T1'>";
    SiteComparison result =
        compare(page.formatted("the " + cut + "end"), page.formatted("thezq endzq"));
    assertThat(result.meetsGoals()).isTrue();
  }

  @Test
  void letsASlideTakeItsNewTitleAndABoxGrow() {
    String slide =
        """
        <draw:page draw:name="%1$s"><draw:frame svg:width="%2$s">
          <text:p><text:a xlink:href="#%1$s">%1$s</text:a></text:p>
        </draw:frame></draw:page>
        """;
    assertThat(compare(slide.formatted("End", "1cm"), slide.formatted("Endzq", "2cm")).meetsGoals())
        .isTrue();
  }

  @Test
  void findsAnEditInAStyleForCode() {
    String page = "<text:p text:style-name='P1'>%s</text:p>";
    assertThat(compare(page.formatted("import a"), page.formatted("importzq a")).differences())
        .hasSize(1);
  }

  @Test
  void findsFormattingThatIsLost() {
    SiteComparison result =
        compare(
            "<text:p>the <text:span text:style-name='T1'>end</text:span></text:p>",
            "<text:p>thezq endzq</text:p>");
    assertThat(result.differences()).hasSize(1);
  }

  private static SiteComparison compare(String before, String after) {
    return new SiteComparison(site(before), site(after));
  }

  private static RenderedSite site(String body) {
    String document = "<office:document>" + STYLES + body + "</office:document>";
    return new RenderedSite(
        new TreeMap<>(Map.of("a.fodt", PageReader.read(document, new FlatOdfMarkup()))));
  }
}
