package dev.reword.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.Text;
import dev.reword.formats.reading.UserInfo;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads http and https addresses as tolerantly as a browser, which {@link URI} does not. */
public final class WebAddresses {
  private static final String NEVER_ALLOWED = "\"<>\\^`{|}";

  private WebAddresses() {}

  /** Whether a name stands for an http or https address, and not for a path. */
  public static boolean isAddress(String name) {
    String lower = Text.lower(name);
    return lower.startsWith("http://") || lower.startsWith("https://");
  }

  /**
   * Resolves a reference to an http or https address in ASCII, without user and password.
   *
   * @throws URISyntaxException if it would be anything else
   */
  public static URI resolve(@Nullable URI base, String reference) throws URISyntaxException {
    String shown = UserInfo.removeFrom(reference);
    if (Text.any(UserInfo.of(reference), c -> "/?#".indexOf(c) >= 0)) {
      throw new URISyntaxException(shown, "a \"/\", \"?\" or \"#\" in a password must be escaped");
    }
    URI address = new URI(escapeIllegal(shown));
    if (base != null && !address.isAbsolute()) {
      address = resolveRelative(base, address);
    }
    if (!isAddress(address.toString()) || address.getHost() == null) {
      throw new URISyntaxException(shown, "not an http or https address");
    }
    return new URI(address.toASCIIString());
  }

  /** {@link URI#resolve} drops the file's name before a lone query, and climbs above the root. */
  private static URI resolveRelative(URI base, URI relative) throws URISyntaxException {
    String root = base.getScheme() + "://" + base.getRawAuthority();
    if (relative.getRawAuthority() == null && relative.getRawPath().isEmpty()) {
      return new URI(
          root + (relative.getRawQuery() == null ? target(base) : path(base)) + relative);
    }
    String resolved = new URI(root + path(base)).resolve(relative).toString();
    while (resolved.startsWith(root + "/../")) {
      resolved = root + resolved.substring(root.length() + "/..".length());
    }
    return new URI(resolved);
  }

  private static String escapeIllegal(String reference) {
    int pathStart = pathStart(reference);
    int pathEnd = Text.skip(reference, pathStart, reference.length(), c -> c != '?' && c != '#');
    int fragment = reference.indexOf('#');
    StringBuilder escaped = new StringBuilder(reference.substring(0, pathStart));
    for (int i = pathStart; i < reference.length(); i++) {
      char c = reference.charAt(i);
      boolean illegal =
          c <= ' '
              || NEVER_ALLOWED.indexOf(c) >= 0
              || ((c == '[' || c == ']') && i < pathEnd)
              || (c == '#' && i > fragment)
              || (c == '%' && !isEscapeAt(reference, i));
      escaped.append(illegal ? escape(c) : String.valueOf(c));
    }
    return escaped.toString();
  }

  private static int pathStart(String reference) {
    int authority =
        isAddress(reference) || reference.startsWith("//") ? reference.indexOf("//") : -1;
    return authority < 0
        ? 0
        : Text.skip(reference, authority + 2, reference.length(), c -> "/?#".indexOf(c) < 0);
  }

  /** Escapes what is not ASCII in a header's value, each character of which is one byte. */
  public static String escapeBytes(String header) {
    StringBuilder escaped = new StringBuilder();
    header.chars().forEach(c -> escaped.append(c < 0x80 ? Character.toString(c) : escape(c)));
    return escaped.toString();
  }

  private static String escape(int octet) {
    return "%" + HexFormat.of().withUpperCase().toHexDigits((byte) octet);
  }

  /** The bytes that a text with percent escapes stands for. */
  static byte[] unescape(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    for (int i = text.indexOf('%'); i >= 0; i = text.indexOf('%', i + 1)) {
      if (isEscapeAt(text, i)) {
        bytes.writeBytes(text.substring(done, i).getBytes(UTF_8));
        done = i + 3;
        bytes.write(HexFormat.fromHexDigits(text, i + 1, done));
      }
    }
    bytes.writeBytes(text.substring(done).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  private static boolean isEscapeAt(String text, int percent) {
    return percent + 2 < text.length()
        && HexFormat.isHexDigit(text.charAt(percent + 1))
        && HexFormat.isHexDigit(text.charAt(percent + 2));
  }

  public static boolean isHttps(URI address) {
    return "https".equalsIgnoreCase(address.getScheme());
  }

  static int port(URI address) {
    if (address.getPort() >= 0) {
      return address.getPort();
    }
    return isHttps(address) ? 443 : 80;
  }

  /** The host in lower case; an IPv6 address without its brackets. */
  static String host(URI address) {
    return Text.lower(address.getHost()).replace("[", "").replace("]", "");
  }

  static String origin(URI address) {
    return Text.lower(address.getScheme() + "://" + address.getHost()) + ":" + port(address);
  }

  /** The path and the query, as they stand in a request. */
  static String target(URI address) {
    return path(address) + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
  }

  private static String path(URI address) {
    return address.getRawPath().isEmpty() ? "/" : address.getRawPath();
  }
}
