package dev.reword.core.english;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.platform.JvmPlatform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArticlesTest {
  private final Articles articles = new Articles(JvmPlatform.INSTANCE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8",
        "11-hour",
        "1800",
        "18,000",
        "MRI",
        "X-ray",
        "HTML",
        "mRNA",
        "NAACP",
        "heirloom",
        "hour",
        "unusual",
        "uninvited",
        "upon",
        "onerous",
        "apple",
        "“élite”",
        "$80",
        "SQLite",
        "nginx",
        "LDAP",
        "LdapClient",
        "HEVC",
        "lvalue",
        "RBAC",
        "xterm",
        "Ubuntu",
        "urn",
        "SEC",
        "UPDATE",
        "MR",
        "LED"
      })
  void takesAn(String word) {
    assertThat(articles.before(word)).isEqualTo("an");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "110",
        "1,100",
        "URL",
        "U-turn",
        "NASA",
        "RAM",
        "European",
        "one-off",
        "user",
        "uniform",
        "hotel",
        "UNIX",
        "UUID",
        "uuids",
        "UART",
        "url",
        "UrlParser",
        "usb",
        "MAC",
        "NATGateway",
        ".NET",
        "SHA-256",
        "SCSI",
        "STRING",
        "Mr",
        "Nguyen",
        "led"
      })
  void takesA(String word) {
    assertThat(articles.before(word)).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "→", "软件", "яблоко"})
  void hasNoOpinionOnOtherScripts(String word) {
    assertThat(articles.before(word)).isNull();
  }
}
