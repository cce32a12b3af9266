package dev.reword.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves pages and rule files on loopback. */
public final class LoopbackSite implements AutoCloseable {
  public final List<String> requests = new CopyOnWriteArrayList<>();
  public final Map<String, String> files = new ConcurrentHashMap<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  public LoopbackSite() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          byte[] body = files.getOrDefault(path, "missing").getBytes(UTF_8);
          exchange
              .getResponseHeaders()
              .add(
                  "Content-Type",
                  (path.endsWith(".js") ? "text/javascript" : "text/html") + "; charset=utf-8");
          exchange.sendResponseHeaders(files.containsKey(path) ? 200 : 404, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  /** Serves a text, and returns its address. */
  public String put(String path, String text) {
    files.put(path, text);
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
