package dev.reword.net;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.UserInfo;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A proxy that the environment names.
 *
 * @param variable the name of the variable that names it
 */
record ProxyServer(
    String variable, Protocol protocol, String host, int port, @Nullable Login login) {
  private static final int DEFAULT_PORT = 1080;
  private static final int DEFAULT_HTTPS_PORT = 443;

  /** The schemes that a proxy's address can have. */
  enum Protocol {
    HTTP,
    HTTPS,
    SOCKS4,
    SOCKS4A,
    SOCKS5,
    SOCKS5H;

    boolean isSocks() {
      return this != HTTP && this != HTTPS;
    }
  }

  /**
   * The proxy that curl would choose for an address; null for none.
   *
   * @throws RewordFault if its variable is malformed
   */
  static @Nullable ProxyServer forAddress(URI address, Map<String, String> environment) {
    String exceptions = firstSet(List.of("no_proxy", "NO_PROXY"), environment);
    // HTTP_PROXY is left out, because a request to a CGI program can set it.
    String variable =
        firstSet(
            WebAddresses.isHttps(address)
                ? List.of("https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY")
                : List.of("http_proxy", "all_proxy", "ALL_PROXY"),
            environment);
    if (variable.isEmpty()
        || new NoProxyList(environment.getOrDefault(exceptions, ""))
            .contains(WebAddresses.host(address))) {
      return null;
    }
    return parse(variable, environment.getOrDefault(variable, "").strip());
  }

  private static String firstSet(List<String> names, Map<String, String> environment) {
    return names.stream()
        .filter(name -> !environment.getOrDefault(name, "").isBlank())
        .findFirst()
        .orElse("");
  }

  private static ProxyServer parse(String variable, String value) {
    String written = value.contains("://") ? value : "http://" + value;
    try {
      // A container's name may hold "_", which URI takes for no host.
      URI address = new URI(UserInfo.removeFrom(written).replace('_', '-'));
      if (address.getHost() == null || address.getScheme() == null || address.getPort() > 0xFFFF) {
        throw malformed(variable);
      }
      Protocol protocol = Protocol.valueOf(Text.upper(address.getScheme()));
      int hostStart = address.getScheme().length() + "://".length();
      String host =
          UserInfo.removeFrom(written).substring(hostStart, hostStart + address.getHost().length());
      int defaultPort = protocol == Protocol.HTTPS ? DEFAULT_HTTPS_PORT : DEFAULT_PORT;
      int port = address.getPort() < 0 ? defaultPort : address.getPort();
      return new ProxyServer(variable, protocol, host, port, Login.in(written, address, null));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw malformed(variable);
    }
  }

  /** The value is not shown, since there is no telling which part of it is a password. */
  private static RewordFault malformed(String variable) {
    return new RewordFault(variable + " is not the address of an http, https or socks proxy");
  }

  @Override
  public String toString() {
    return "the proxy " + host + ":" + port + " (" + variable + ")";
  }
}
