package dev.reword.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Serves pages and rule files on loopback. */
public final class LoopbackSite implements AutoCloseable {
  public final List<String> requests = new CopyOnWriteArrayList<>();
  public final Map<String, String> files = new ConcurrentHashMap<>();
  private final Map<String, List<HttpExchange>> held = new HashMap<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  public LoopbackSite() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          synchronized (held) {
            List<HttpExchange> waiting = held.get(path);
            if (waiting != null) {
              waiting.add(exchange);
              return;
            }
          }
          answer(exchange, path);
        });
    server.start();
  }

  private void answer(HttpExchange exchange, String path) {
    byte[] body = files.getOrDefault(path, "missing").getBytes(UTF_8);
    String type = path.endsWith(".js") ? "text/javascript" : "text/html";
    exchange.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
    try (exchange) {
      exchange.sendResponseHeaders(files.containsKey(path) ? 200 : 404, body.length);
      exchange.getResponseBody().write(body);
    } catch (IOException e) {
      System.err.println("The request for " + path + " was given up: " + e.getMessage());
    }
  }

  /** Leaves the requests for a path unanswered, until the result is run. */
  public Runnable hold(String path) {
    synchronized (held) {
      held.put(path, new ArrayList<>());
    }
    return () -> {
      synchronized (held) {
        requireNonNull(held.remove(path)).forEach(exchange -> answer(exchange, path));
      }
    };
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
