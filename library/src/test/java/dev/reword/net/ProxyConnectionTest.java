package dev.reword.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests through a proxy on loopback, which answers for {@code rules.test} itself. */
class ProxyConnectionTest {
  private static final SSLSocketFactory USUAL_TLS = HttpsURLConnection.getDefaultSSLSocketFactory();
  private static final String OK = "HTTP/1.1 200 OK\r\nContent-Length: 3\r\n\r\na,b";
  private static final String TUNNEL = "HTTP/1.0 200 Connection established\r\n\r\n";
  private static final String PROXY_LOGIN = "Proxy-Authorization: Basic bWU6cEBzcw==";
  private static SSLSocketFactory tls;

  private final List<String> received = new CopyOnWriteArrayList<>();

  private interface Conversation {
    void hold(Socket client) throws IOException;
  }

  @BeforeAll
  static void trustAnOwnCertificate(@TempDir Path folder) throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    String arguments =
        "-genkeypair -keyalg EC -keystore keys -storepass secret -dname CN=rules.test"
            + " -ext SAN=dns:rules.test,ip:127.0.0.1";
    ProcessBuilder command = new ProcessBuilder(keytool).directory(folder.toFile());
    command.command().addAll(List.of(arguments.split(" ")));
    assertThat(command.start().waitFor()).isZero();
    char[] password = "secret".toCharArray();
    KeyStore store = KeyStore.getInstance(folder.resolve("keys").toFile(), password);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    tls = context.getSocketFactory();
    HttpsURLConnection.setDefaultSSLSocketFactory(tls);
  }

  @AfterAll
  static void trustAsBefore() {
    HttpsURLConnection.setDefaultSSLSocketFactory(USUAL_TLS);
  }

  private String get(String address, String proxyPrefix, Conversation conversation)
      throws IOException {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      new Thread(() -> serveOne(proxy, conversation)).start();
      HttpRequests requests =
          new HttpRequests(Map.of("all_proxy", proxyPrefix + "127.0.0.1:" + proxy.getLocalPort()));
      try (HttpAnswer answer =
          requests.get(URI.create(address), Map.of("Authorization", "own"), 60_000)) {
        return new String(answer.body().readAllBytes(), ISO_8859_1);
      }
    }
  }

  private void serveOne(ServerSocket proxy, Conversation conversation) {
    try (Socket client = proxy.accept()) {
      conversation.hold(client);
    } catch (IOException e) {
      received.add(e.toString());
    }
  }

  private void answer(Socket client, String answer) throws IOException {
    StringBuilder head = new StringBuilder();
    while (!head.toString().endsWith("\n\n")) {
      head.append(BodyStream.readLine(client.getInputStream())).append('\n');
    }
    received.add(head.toString());
    client.getOutputStream().write(answer.getBytes(ISO_8859_1));
  }

  private void answerBytes(Socket client, int expected, String answer) throws IOException {
    received.add(HexFormat.of().formatHex(client.getInputStream().readNBytes(expected)));
    client.getOutputStream().write(HexFormat.of().parseHex(answer));
  }

  private static Socket secured(Socket client) throws IOException {
    return tls.createSocket(client, null, true);
  }

  private void tunnel(Socket client) throws IOException {
    answer(client, TUNNEL);
    answer(secured(client), OK);
  }

  @Test
  void asksForAPlainAddressAsAWhole() throws IOException {
    assertThat(get("http://rules.test:81/a?b#c", "me:p%40ss@", client -> answer(client, OK)))
        .isEqualTo("a,b");
    assertThat(received.get(0))
        .startsWith("GET http://rules.test:81/a?b HTTP/1.1\nHost: rules.test:81\n")
        .contains(PROXY_LOGIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"http", "https"})
  void keepsThePasswordsOfProxyAndServerOnTheirSidesOfATunnel(String scheme) throws IOException {
    Conversation proxy = client -> tunnel(scheme.equals("https") ? secured(client) : client);

    assertThat(get("https://rules.test/a", scheme + "://me:p%40ss@", proxy)).isEqualTo("a,b");
    assertThat(received.get(0))
        .startsWith("CONNECT rules.test:443 HTTP/1.1\n")
        .contains(PROXY_LOGIN)
        .doesNotContain("own");
    assertThat(received.get(1))
        .startsWith("GET /a HTTP/1.1\nHost: rules.test\n")
        .contains("Authorization: own")
        .doesNotContain("Proxy");
  }

  @Test
  void refusesTheCertificateOfAnotherHost() {
    assertThatThrownBy(() -> get("https://other.test/a", "", this::tunnel))
        .isInstanceOf(SSLHandshakeException.class)
        .hasMessageContaining("other.test");
  }

  @ParameterizedTest
  @CsvSource({
    "http, '', 407, asks for a user and password",
    "https, me:secret@, 407, refused the user and password",
    "https, me:secret@, 403, answered with status 403"
  })
  void saysThatTheProxyHasRefused(String scheme, String login, int status, String problem) {
    Conversation proxy = client -> answer(client, "HTTP/1.1 " + status + " No\r\n\r\n");

    assertThatThrownBy(() -> get(scheme + "://rules.test/a", login, proxy))
        .hasMessageContainingAll("the proxy 127.0.0.1:", "(all_proxy)", problem)
        .hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HTTP/1.1 200 OK|transfer-encoding: Chunked||2;x=y|a,|1|b|0|Trailer: 1||",
        "HTTP/1.1 103 Early Hints|Link: x||HTTP/1.1 200|Content-Length:| 3||a,b and more",
        "HTTP/1.0 200 OK||a,b"
      })
  void findsTheEndOfABody(String lines) throws IOException {
    assertThat(get("http://rules.test/", "", client -> answer(client, lines.replace("|", "\r\n"))))
        .isEqualTo("a,b");
  }

  @ParameterizedTest
  @CsvSource({
    "HTTP/1.1 200 OK|Transfer-Encoding: chunked||2|ab|, broke off",
    "HTTP/1.1 200 OK|Transfer-Encoding: chunked||-2|ab|, malformed chunk",
    "HTTP/1.1 200 OK|Content-Length: 9||ab, broke off",
    "SSH-2.0|, not HTTP"
  })
  void refusesABrokenAnswer(String lines, String problem) {
    assertThatThrownBy(
            () ->
                get("http://rules.test/", "", client -> answer(client, lines.replace("|", "\r\n"))))
        .hasMessageContaining(problem);
  }

  @Test
  void logsInToSocks5AndLeavesTheNameToIt() throws IOException {
    Conversation proxy =
        client -> {
          answerBytes(client, 4, "0502");
          answerBytes(client, 5, "0100");
          answerBytes(client, 17, "050000017f0000010050");
          answer(secured(client), OK);
        };

    assertThat(get("https://rules.test/a", "socks5h://u:p@", proxy)).isEqualTo("a,b");
    assertThat(received).startsWith("05020002", "0101750170", "050100030a72756c65732e7465737401bb");
  }

  @ParameterizedTest
  @CsvSource({
    "socks4, 127.0.0.1, 040100507f00000100",
    "socks4a, rules.test, 04010050000000010072756c65732e7465737400"
  })
  void connectsThroughSocks4(String scheme, String host, String request) throws IOException {
    Conversation proxy =
        client -> {
          answerBytes(client, request.length() / 2, "005a000000000000");
          answer(client, OK);
        };

    assertThat(get("http://" + host + "/a", scheme + "://", proxy)).isEqualTo("a,b");
    assertThat(received).startsWith(request);
  }
}
