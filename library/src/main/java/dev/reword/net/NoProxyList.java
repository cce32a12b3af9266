package dev.reword.net;

import dev.reword.core.text.Text;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The value of {@code no_proxy}, as curl reads it. No name is looked up, and no port counts. */
record NoProxyList(String value) {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern IPV6 = Pattern.compile("[0-9a-f]*:[0-9a-f:.]+");

  /** Whether a host, in lower case and without brackets, is reached without a proxy. */
  boolean contains(String host) {
    byte[] address = numeric(host);
    return value.equals("*")
        || Arrays.stream(Text.lower(value).split("[,\\s]+"))
            .anyMatch(
                entry ->
                    address.length > 0 ? isInNetwork(address, entry) : isInDomain(host, entry));
  }

  private static boolean isInDomain(String host, String entry) {
    String domain = withoutOuterDots(entry);
    return !domain.isEmpty() && ("." + withoutOuterDots(host)).endsWith("." + domain);
  }

  private static String withoutOuterDots(String name) {
    return name.replaceAll("^\\.|\\.$", "");
  }

  private static boolean isInNetwork(byte[] address, String entry) {
    String[] parts = entry.split("/", 2);
    byte[] network = numeric(parts[0]);
    if (network.length != address.length || (parts.length > 1 && !parts[1].matches("\\d{1,3}"))) {
      return false;
    }
    int hostBits = parts.length > 1 ? address.length * Byte.SIZE - Integer.parseInt(parts[1]) : 0;
    return new BigInteger(1, address).xor(new BigInteger(1, network)).bitLength() <= hostBits;
  }

  /** The bytes of an IP address; none for anything else. */
  private static byte[] numeric(String host) {
    try {
      if (IPV6.matcher(host).matches()) {
        return InetAddress.getByName("[" + host + "]").getAddress();
      }
      return IPV4.matcher(host).matches() ? InetAddress.getByName(host).getAddress() : new byte[0];
    } catch (UnknownHostException malformed) {
      return new byte[0];
    }
  }
}
