package dev.reword.loading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.rule.Rule;
import dev.reword.formats.RuleLoader;
import dev.reword.formats.reading.PatternLanguages;
import dev.reword.formats.reading.Settings;
import dev.reword.net.HttpRequests;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules from a real HTTP server on the loopback address. */
class RemoteRuleFilesTest {
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
  private final List<Integer> statuses = new CopyOnWriteArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final ExecutorService handlers = Executors.newCachedThreadPool();
  private Duration timeLimit = Duration.ofSeconds(60);
  private HttpServer server;
  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange ->
            routes
                .getOrDefault(exchange.getRequestURI().getPath(), e -> send(e, 404, ""))
                .handle(exchange));
    server.setExecutor(handlers);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
    handlers.shutdownNow();
  }

  private String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private void send(HttpExchange exchange, int status, String body) throws IOException {
    statuses.add(status);
    byte[] bytes = body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  private void serve(String path, String body) {
    routes.put(path, exchange -> send(exchange, 200, body));
  }

  private void redirect(String path, String location) {
    routes.put(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Location", location);
          send(exchange, 302, "");
        });
  }

  /** Loads as a new start of the program would, and gives the ids of the rules. */
  private List<String> load(String path) {
    RuleFileReader files =
        new RuleFileReader(
            () ->
                new RemoteRuleFiles(
                    new DownloadCache(folder.resolve("cache")),
                    new HttpRequests(Map.of()),
                    timeLimit,
                    warnings::add),
            warnings::add);
    RuleLoader loader =
        new RuleLoader(
            JvmPlatform.INSTANCE, PatternLanguages.NONE, Settings.NONE, "", warnings::add);
    loader.add(files.download(address(path), false), null, files);
    return loader.finish().rules().stream().map(Rule::id).toList();
  }

  @Test
  void followsRedirectsAndIncludesFromWhereTheyLead() {
    redirect("/rules.yml", "/v2/rules.yml");
    serve("/v2/rules.yml", "include: [terms.csv]\nrules: [{find: own}]");
    serve("/v2/terms.csv", "café,bistro");

    assertThat(load("/rules.yml")).containsExactly("own", "café");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ETag, If-None-Match, \"v1\"",
    "Last-Modified, If-Modified-Since, 'Mon, 01 Jan 2024 00:00:00 GMT'"
  })
  void asksOnlyWhetherAKnownFileHasChanged(String header, String condition, String value) {
    routes.put(
        "/a.json",
        exchange -> {
          boolean same = value.equals(exchange.getRequestHeaders().getFirst(condition));
          exchange.getResponseHeaders().add(header, value);
          send(exchange, same ? 304 : 200, same ? "" : "{\"a\": \"b\"}");
        });

    assertThat(load("/a.json")).isEqualTo(load("/a.json")).containsExactly("a");
    assertThat(statuses).containsExactly(200, 304);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aMissingFileIsAnErrorUntilThereIsAGoodCopy() {
    assertThatThrownBy(() -> load("/a.yml")).hasMessageContaining("status 404");
    serve("/a.yml", "rules: [{find: good}]");
    load("/a.yml");
    routes.clear();

    assertThat(load("/a.yml")).containsExactly("good");
    assertThat(warnings).singleElement().asString().contains("status 404", "last good copy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>Please sign in</html>", "rules: [{regex: (}]"})
  void aFaultyFileNeverReplacesTheGoodCopy(String faulty) {
    serve("/a.yml", "rules: [{find: good}]");
    load("/a.yml");
    serve("/a.yml", faulty);

    assertThat(load("/a.yml")).isEqualTo(load("/a.yml")).containsExactly("good");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("last good copy"));
  }

  @Test
  void givesUpOnAServerThatStallsOrDrips() {
    timeLimit = Duration.ofSeconds(1);
    routes.put("/stall.yml", exchange -> LockSupport.parkNanos(Duration.ofMinutes(1).toNanos()));
    routes.put(
        "/drip.yml",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int i = 0; i < 600 && !Thread.currentThread().isInterrupted(); i++) {
            exchange.getResponseBody().write('#');
            exchange.getResponseBody().flush();
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
          }
        });

    assertThatThrownBy(() -> load("/stall.yml")).hasMessageContaining("limit of 1 seconds");
    assertThatThrownBy(() -> load("/drip.yml")).hasMessageContaining("limit of 1 seconds");
  }

  @Test
  void refusesAnEndlessBody() {
    routes.put(
        "/a.yml",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          byte[] megabyte = "#".repeat(1 << 20).getBytes(UTF_8);
          for (int i = 0; i < 1000; i++) {
            exchange.getResponseBody().write(megabyte);
          }
        });

    assertThatThrownBy(() -> load("/a.yml")).hasMessageContaining("limit of 64 MB");
  }

  @Test
  void refusesAnAnswerThatBreaksOff() {
    routes.put(
        "/a.csv",
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().write("a,b\n".getBytes(UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("the server goes down");
        });

    assertThatThrownBy(() -> load("/a.csv")).isInstanceOf(RewordFault.class);
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void endsCyclesOfRedirectsAndOfIncludes() {
    redirect("/loop", "/loop");
    serve("/a.yml", "include: [b.yml]");
    serve("/b.yml", "include: ['" + address("/a.yml") + "']");
    serve("/a.json", "{\"a\": \"1\", \"__include\": {\"b\": \"" + address("/b.json") + "\"}}");
    serve("/b.json", "{\"b\": \"2\", \"__include\": {\"a\": \"a.json\"}}");

    assertThatThrownBy(() -> load("/loop")).hasMessageContaining("10 redirects");
    assertThatThrownBy(() -> load("/a.yml")).hasMessageContaining("cycle");
    assertThat(load("/a.json")).containsExactly("a", "b");
    assertThat(warnings).singleElement().asString().contains("cycle");
  }

  @Test
  void aFileFromAnAddressReachesNoLocalFile() throws IOException {
    Path local = Files.writeString(folder.resolve("local.yml"), "rules: [{find: secret}]");
    serve("/by-path.yml", "include: ['" + local + "']");
    serve("/by-uri.yml", "include: ['" + local.toUri() + "']");
    redirect("/by-redirect.yml", local.toUri().toString());

    assertThatThrownBy(() -> load("/by-path.yml")).hasMessageContaining("status 404");
    assertThatThrownBy(() -> load("/by-uri.yml"))
        .hasMessageContaining("may include only addresses");
    assertThatThrownBy(() -> load("/by-redirect.yml"))
        .hasMessageContaining("not an http or https address");
  }
}
