package dev.reword.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.io.UserFault;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may use the server.
 *
 * @param token what the API asks for as a bearer token; empty for none
 * @param origins other sites whose pages may call the API, such as {@code https://example.org}
 */
public record AccessPolicy(String host, String token, List<String> origins) {
  private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Pattern NUMERIC_ADDRESS =
      Pattern.compile("\\d+(\\.\\d+){3}|\\[[\\da-f:.]+]");

  public AccessPolicy {
    if (token.isEmpty() && !isLoopback(host)) {
      throw new UserFault(
          "--host " + host + " is not loopback, so it needs a token in REWORD_TOKEN");
    }
    origins = origins.stream().map(origin -> lower(origin).replaceFirst("/$", "")).toList();
  }

  /**
   * A foreign name in {@code Host} is how a page that has rebound its own name to this machine
   * shows.
   */
  void checkHost(@Nullable String header) {
    String name = nameIn(lower(Objects.toString(header, "")));
    boolean own =
        LOOPBACK_NAMES.contains(name)
            || name.equalsIgnoreCase(host)
            || (!isLoopback(host) && NUMERIC_ADDRESS.matcher(name).matches());
    if (!own && origins.stream().noneMatch(origin -> nameIn(origin).equals(name))) {
      throw new HttpFault(403, "the Host \"" + header + "\" is foreign; --allow-origin admits one");
    }
  }

  void checkOrigin(String origin, @Nullable String hostHeader) {
    if (!origin.equalsIgnoreCase("http://" + hostHeader) && !origins.contains(lower(origin))) {
      throw new HttpFault(
          403, "the Origin \"" + origin + "\" is foreign; --allow-origin admits one");
    }
  }

  void checkToken(@Nullable String authorization) {
    String given = Objects.toString(authorization, "").replaceFirst("^(?i)bearer +", "Bearer ");
    if (!token.isEmpty()
        && !MessageDigest.isEqual(given.getBytes(UTF_8), ("Bearer " + token).getBytes(UTF_8))) {
      throw new HttpFault(401, "this server needs its token, as \"Authorization: Bearer TOKEN\"");
    }
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String nameIn(String originOrHost) {
    return originOrHost.replaceFirst("^[a-z][a-z\\d+.-]*://", "").replaceFirst(":\\d+$", "");
  }

  private static boolean isLoopback(String host) {
    return host.matches("(?i)localhost|127(\\.\\d+){3}|::1|\\[::1]");
  }
}
