package dev.reword.net;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.reword.net.ProxyServer.Protocol;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;

/** Asks a SOCKS proxy for a connection: version 4 and 4a, or 5 by RFC 1928 and RFC 1929. */
final class SocksHandshake {
  private static final int CONNECT = 1;
  private static final int GRANTED_IN_VERSION_4 = 90;
  private static final byte NO_LOGIN = 0;
  private static final byte PASSWORD = 2;
  private static final int IPV4 = 1;
  private static final int NAME = 3;
  private static final int IPV6 = 4;

  private final ProxyServer proxy;
  private final DataInputStream in;
  private final DataOutputStream out;

  SocksHandshake(ProxyServer proxy, Socket socket) throws IOException {
    this.proxy = proxy;
    in = new DataInputStream(socket.getInputStream());
    out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  void connect(String host, int port) throws IOException {
    if (proxy.protocol() == Protocol.SOCKS4 || proxy.protocol() == Protocol.SOCKS4A) {
      connectByVersion4(host, port);
    } else {
      logIn();
      connectByVersion5(host, port);
    }
  }

  private void connectByVersion4(String host, int port) throws IOException {
    boolean byName = proxy.protocol() == Protocol.SOCKS4A;
    Login login = proxy.login();
    out.write(new byte[] {4, CONNECT});
    out.writeShort(port);
    out.write(byName ? new byte[] {0, 0, 0, 1} : ipv4Of(host));
    out.write(login == null ? new byte[0] : login.user());
    out.write(0);
    if (byName) {
      out.write(host.getBytes(US_ASCII));
      out.write(0);
    }
    require(reply() == GRANTED_IN_VERSION_4, "refused the connection");
    in.skipNBytes(6);
  }

  private static byte[] ipv4Of(String host) throws IOException {
    return Arrays.stream(InetAddress.getAllByName(host))
        .filter(Inet4Address.class::isInstance)
        .findFirst()
        .orElseThrow(
            () -> new IOException("SOCKS 4 needs an IPv4 address, and " + host + " has none"))
        .getAddress();
  }

  private void logIn() throws IOException {
    Login login = proxy.login();
    out.write(5);
    writeCounted(login == null ? new byte[] {NO_LOGIN} : new byte[] {NO_LOGIN, PASSWORD});
    int method = reply();
    if (method == PASSWORD && login != null) {
      out.write(1);
      writeCounted(login.user());
      writeCounted(login.password());
      require(reply() == 0, "refused the user and password");
    } else {
      require(method == NO_LOGIN, "asks for a login");
    }
  }

  private void connectByVersion5(String host, int port) throws IOException {
    out.write(new byte[] {5, CONNECT, 0});
    if (proxy.protocol() == Protocol.SOCKS5H && !host.contains(":")) {
      out.write(NAME);
      writeCounted(host.getBytes(US_ASCII));
    } else {
      InetAddress address = InetAddress.getByName(host);
      out.write(address instanceof Inet4Address ? IPV4 : IPV6);
      out.write(address.getAddress());
    }
    out.writeShort(port);
    require(reply() == 0, "refused the connection");
    in.skipNBytes(1);
    int addressLength =
        switch (in.readUnsignedByte()) {
          case IPV4 -> 4;
          case IPV6 -> 16;
          default -> in.readUnsignedByte();
        };
    in.skipNBytes(addressLength + 2L);
  }

  private void writeCounted(byte[] bytes) throws IOException {
    require(bytes.length <= 0xFF, "takes no name or password of more than 255 bytes");
    out.write(bytes.length);
    out.write(bytes);
  }

  /** Sends what has been written. Every reply has its code after the version. */
  private int reply() throws IOException {
    out.flush();
    byte[] start = in.readNBytes(2);
    require(start.length == 2, "closed the connection");
    return start[1];
  }

  private void require(boolean condition, String problem) throws IOException {
    if (!condition) {
      throw new IOException(proxy + " " + problem);
    }
  }
}
