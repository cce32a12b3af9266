package dev.reword.formats.reading;

import dev.reword.core.text.Text;

/** Finds the {@code user:password@} of an address, also of one that is malformed. */
public final class UserInfo {
  private UserInfo() {}

  /** The user and password as written, with the final {@code @}; empty if there are none. */
  public static String of(String address) {
    int start = authorityStart(address);
    if (start < 0) {
      return "";
    }
    int end = Text.skip(address, start, address.length(), c -> "/?#".indexOf(c) < 0);
    int at = address.lastIndexOf('@', end - 1);
    if (!hasValidPort(address.substring(Math.max(start, at + 1), end))) {
      // What looks like a port is the start of a password with an unescaped "/", "?" or "#".
      at = address.lastIndexOf('@');
    }
    return at < start ? "" : address.substring(start, at + 1);
  }

  /** The address as it may be shown. The user goes too, because that is often a token. */
  public static String removeFrom(String address) {
    int length = of(address).length();
    if (length == 0) {
      return address;
    }
    int start = authorityStart(address);
    return address.substring(0, start) + address.substring(start + length);
  }

  private static int authorityStart(String address) {
    int slash = address.indexOf('/');
    boolean afterScheme = slash == 0 || (slash > 0 && address.charAt(slash - 1) == ':');
    return afterScheme && address.startsWith("//", slash) ? slash + 2 : -1;
  }

  private static boolean hasValidPort(String hostAndPort) {
    int colon = hostAndPort.indexOf(':', hostAndPort.indexOf(']') + 1);
    String port = hostAndPort.substring(colon + 1);
    return colon < 0 || (!port.isEmpty() && Text.all(port, c -> c >= '0' && c <= '9'));
  }
}
