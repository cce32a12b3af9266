package dev.reword.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * One request through a proxy. The JDK's clients send no password with CONNECT unless a property of
 * the whole JVM is changed, and speak no TLS to a proxy.
 */
final class ProxyConnection {
  private final ProxyServer proxy;
  private Socket socket;

  private ProxyConnection(ProxyServer proxy, Socket socket) {
    this.proxy = proxy;
    this.socket = socket;
  }

  static HttpAnswer get(ProxyServer proxy, URI address, Map<String, String> headers, int timeout)
      throws IOException {
    ProxyConnection connection = new ProxyConnection(proxy, connect(proxy, timeout));
    try {
      return connection.request(address, headers);
    } catch (IOException | RuntimeException e) {
      connection.socket.close();
      throw e;
    }
  }

  /** Tries each address of the proxy, since {@code localhost} has two and it may listen on one. */
  private static Socket connect(ProxyServer proxy, int timeout) throws IOException {
    String cause = "";
    for (InetAddress address : addressesOf(proxy)) {
      Socket socket = new Socket(Proxy.NO_PROXY);
      try {
        socket.setSoTimeout(timeout);
        socket.connect(new InetSocketAddress(address, proxy.port()), timeout);
        return socket;
      } catch (IOException e) {
        socket.close();
        cause = ": " + e.getMessage();
      }
    }
    throw new IOException("cannot reach " + proxy + cause);
  }

  private static InetAddress[] addressesOf(ProxyServer proxy) throws IOException {
    try {
      return InetAddress.getAllByName(proxy.host());
    } catch (IOException e) {
      throw new IOException("cannot reach " + proxy + ": unknown host", e);
    }
  }

  private HttpAnswer request(URI address, Map<String, String> headers) throws IOException {
    if (proxy.protocol() == ProxyServer.Protocol.HTTPS) {
      startTls(proxy.host(), proxy.port());
    }
    String host = WebAddresses.host(address);
    int port = WebAddresses.port(address);
    String target = WebAddresses.target(address);
    if (proxy.protocol().isSocks()) {
      new SocksHandshake(proxy, socket).connect(host, port);
    } else if (WebAddresses.isHttps(address)) {
      openTunnel(address.getHost() + ":" + port);
    } else {
      String whole = "http://" + address.getRawAuthority() + target;
      return refusingLoginRequest(get(whole, address, withProxyLogin(headers)));
    }
    if (WebAddresses.isHttps(address)) {
      startTls(host, port);
    }
    return get(target, address, headers);
  }

  private HttpAnswer get(String target, URI address, Map<String, String> headers)
      throws IOException {
    Map<String, String> all = new LinkedHashMap<>(headers);
    all.put("Connection", "close");
    send("GET " + target, address.getRawAuthority(), all);
    return StreamAnswer.read(new BufferedInputStream(socket.getInputStream()));
  }

  private void openTunnel(String authority) throws IOException {
    send("CONNECT " + authority, authority, withProxyLogin(Map.of("User-Agent", "Reword")));
    // No buffer, because what follows the headers belongs to TLS.
    int status = refusingLoginRequest(StreamAnswer.read(socket.getInputStream())).status();
    if (status / 100 != 2) {
      throw new IOException(proxy + " answered with status " + status);
    }
  }

  private HttpAnswer refusingLoginRequest(HttpAnswer answer) throws IOException {
    if (answer.status() == HttpURLConnection.HTTP_PROXY_AUTH) {
      String problem =
          proxy.login() == null
              ? " asks for a user and password"
              : " refused the user and password";
      throw new IOException(proxy + problem + " (status 407)");
    }
    return answer;
  }

  private Map<String, String> withProxyLogin(Map<String, String> headers) {
    Map<String, String> all = new LinkedHashMap<>(headers);
    Login login = proxy.login();
    if (login != null) {
      all.put("Proxy-Authorization", login.basic());
    }
    return all;
  }

  private void send(String methodAndTarget, String host, Map<String, String> headers)
      throws IOException {
    StringBuilder request =
        new StringBuilder(methodAndTarget + " HTTP/1.1\r\nHost: " + host + "\r\n");
    headers.forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
    socket.getOutputStream().write(request.append("\r\n").toString().getBytes(ISO_8859_1));
    socket.getOutputStream().flush();
  }

  private void startTls(String host, int port) throws IOException {
    SSLSocket secure =
        (SSLSocket)
            HttpsURLConnection.getDefaultSSLSocketFactory().createSocket(socket, host, port, true);
    socket = secure;
    SSLParameters parameters = secure.getSSLParameters();
    // Without this, a trusted certificate of any other host would do.
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    secure.setSSLParameters(parameters);
    secure.startHandshake();
  }
}
