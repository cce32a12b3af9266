package dev.reword.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URISyntaxException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebAddressesTest {
  @ParameterizedTest
  @CsvSource({
    "?raw=1, http://a.test/b/c?raw=1",
    "#top, http://a.test/b/c?q#top",
    "d|e.csv?f={1}|[2], http://a.test/b/d%7Ce.csv?f=%7B1%7D%7C[2]",
    "/100% [é]%20.csv, http://a.test/100%25%20%5B%C3%A9%5D%20.csv",
    "../../../d, http://a.test/d",
    "/@scope/d@1, http://a.test/@scope/d@1",
    "//u:p@[::1]:8/d, http://[::1]:8/d",
    "https://me@b.test:p@ss@b.test/d@e, https://b.test/d@e"
  })
  void resolvesAsABrowserDoes(String reference, String expected) throws URISyntaxException {
    assertThat(WebAddresses.resolve(URI.create("http://a.test/b/c?q"), reference))
        .hasToString(expected);
  }
}
