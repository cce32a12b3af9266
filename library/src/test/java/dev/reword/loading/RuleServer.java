package dev.reword.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback with a set answer for each path and query. It honours ETags. */
final class RuleServer implements AutoCloseable {
  private record Answer(int status, byte[] body, List<String> headers) {}

  /** Each request as its target and its {@code Authorization}. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final Map<String, Answer> answers = new ConcurrentHashMap<>();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);

  RuleServer() throws IOException {
    server.createContext("/", this::answer);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String target = exchange.getRequestURI().toString();
    requests.add(target + " " + exchange.getRequestHeaders().getFirst("Authorization"));
    Answer answer = answers.getOrDefault(target, new Answer(404, new byte[0], List.of()));
    for (String header : answer.headers) {
      String[] parts = header.split(": ", 2);
      exchange.getResponseHeaders().add(parts[0], parts[1]);
    }
    if (answer.headers.contains(
        "ETag: " + exchange.getRequestHeaders().getFirst("If-None-Match"))) {
      exchange.sendResponseHeaders(304, -1);
    } else {
      exchange.sendResponseHeaders(answer.status, 0);
      exchange.getResponseBody().write(answer.body);
    }
    exchange.close();
  }

  /** Sets an answer, and returns its address. */
  String serve(String target, int status, byte[] body, String... headers) {
    answers.put(target, new Answer(status, body, List.of(headers)));
    return "http://127.0.0.1:" + server.getAddress().getPort() + target;
  }

  String serve(String target, String text, String... headers) {
    return serve(target, 200, text.getBytes(UTF_8), headers);
  }

  String redirect(String target, String location) {
    return serve(target, 302, new byte[0], "Location: " + location);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
