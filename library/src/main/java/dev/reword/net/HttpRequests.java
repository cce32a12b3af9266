package dev.reword.net;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Map;
import java.util.Objects;

/** Sends requests by the route that the proxy variables of an environment give. */
public final class HttpRequests {
  private final Map<String, String> environment;

  public HttpRequests(Map<String, String> environment) {
    this.environment = environment;
  }

  /**
   * Sends one GET, and follows no redirect.
   *
   * @param timeout in milliseconds, for connecting and for each read
   */
  public HttpAnswer get(URI address, Map<String, String> headers, int timeout) throws IOException {
    ProxyServer proxy = ProxyServer.forAddress(address, environment);
    if (proxy != null) {
      return ProxyConnection.get(proxy, address, headers, timeout);
    }
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(timeout);
    connection.setReadTimeout(timeout);
    connection.setInstanceFollowRedirects(false);
    headers.forEach(connection::setRequestProperty);
    return new JdkAnswer(connection, connection.getResponseCode());
  }

  private record JdkAnswer(HttpURLConnection connection, int status) implements HttpAnswer {
    @Override
    public String header(String name) {
      return Objects.toString(connection.getHeaderField(name), "");
    }

    @Override
    public InputStream body() throws IOException {
      return connection.getInputStream();
    }

    @Override
    public void close() {
      connection.disconnect();
    }
  }
}
