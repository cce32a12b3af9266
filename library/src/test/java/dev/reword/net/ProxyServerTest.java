package dev.reword.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice of a proxy, which makes no connection. The right values are from curl's manual. */
class ProxyServerTest {
  @ParameterizedTest
  @CsvSource({
    "http, http_proxy=a https_proxy=b all_proxy=c, HTTP a:1080",
    "http, HTTP_PROXY=a https_proxy=b, none",
    "http, http_proxy= ALL_PROXY=socks5h://c:9, SOCKS5H c:9",
    "http, all_proxy=HTTP://u:p@my_proxy:3128/ ALL_PROXY=d, HTTP my_proxy:3128",
    "http, http_proxy=u:p/@ss@[::1]:8, HTTP [::1]:8",
    "https, http_proxy=a, none",
    "https, https_proxy=https://a HTTPS_PROXY=b, HTTPS a:443",
    "https, HTTPS_PROXY=b:8 all_proxy=c, HTTP b:8",
    "https, https_proxy=a no_proxy= NO_PROXY=rules.test, none",
    "https, https_proxy=a no_proxy=other NO_PROXY=rules.test, HTTP a:1080"
  })
  void readsTheVariablesInTheOrderOfCurl(String scheme, String variables, String expected) {
    Map<String, String> environment = new HashMap<>();
    for (String variable : variables.split(" ", -1)) {
      String[] parts = variable.split("=", 2);
      environment.put(parts[0], parts[1]);
    }

    ProxyServer proxy = ProxyServer.forAddress(URI.create(scheme + "://rules.test/"), environment);

    assertThat(proxy == null ? "none" : proxy.protocol() + " " + proxy.host() + ":" + proxy.port())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *                  | rules.test      | true
          a.test,*           | rules.test      | false
          *.test             | rules.test      | false
          a.test, RULES.test | Rules.test:8080 | true
          rules.test         | www.rules.test  | true
          .rules.test        | rules.test      | true
          rules.test.        | rules.test      | true
          rules.test         | rules.test.     | true
          rules.test         | myrules.test    | false
          rules.test:8080    | rules.test:8080 | false
          localhost          | 127.0.0.1       | false
          127.0.0.1          | localhost       | false
          127.0.0.1          | 127.0.0.1:8080  | true
          0.0.1              | 127.0.0.1       | false
          127.0.0.0/9        | 127.127.0.1     | true
          127.0.0.0/9        | 127.128.0.1     | false
          127.0.0.1/33       | 127.0.0.1       | false
          ::1                | [::1]:8080      | true
          0:0::0/64          | [::1]           | true
          fd00::/8           | [::1]           | false
          """)
  void passesTheProxyByForListedHosts(String list, String authority, boolean isDirect) {
    Map<String, String> environment = Map.of("http_proxy", "proxy.test", "no_proxy", list);

    ProxyServer proxy = ProxyServer.forAddress(URI.create("http://" + authority), environment);

    assertThat(proxy == null).isEqualTo(isDirect);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ftp://u:secret@a", "u:secret", "http://u:secret@", "a:99999"})
  void namesAMalformedVariableWithoutItsValue(String value) {
    assertThatThrownBy(
            () -> ProxyServer.forAddress(URI.create("http://a.test"), Map.of("http_proxy", value)))
        .hasMessage("http_proxy is not the address of an http, https or socks proxy");
  }
}
