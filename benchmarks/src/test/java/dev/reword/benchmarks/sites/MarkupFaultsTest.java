package dev.reword.benchmarks.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class MarkupFaultsTest {
  @Test
  void allowsProseToChangeOrToGo() {
    assertThat(faults("<p>An e-mail <code>a</code>...", "<p>An email <code>a</code>")).isEmpty();
  }

  @Test
  void findsChangedCodeAndTags() {
    assertThat(faults("<code>github</code>", "<code>GitHub</code>")).hasSize(1);
    assertThat(faults("<p><em>a</em>", "<p>*a*")).hasSize(1);
  }

  @Test
  void findsALinkToAHeadingThatHasAnotherIdNow() {
    String link = "<a href=#e-mail>See</a>";
    assertThat(faults(link + "<h1 id=e-mail>E-mail</h1>", link + "<h1 id=email>Email</h1>"))
        .containsExactly("a.html: #e-mail is broken");
  }

  private static List<String> faults(String before, String after) {
    return MarkupFaults.between(site(before), site(after));
  }

  private static RenderedSite site(String page) {
    return new RenderedSite(
        new TreeMap<>(Map.of("a.html", PageReader.read(page, new HtmlMarkup()))));
  }
}
