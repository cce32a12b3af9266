package dev.reword.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.testing.LoopbackSite;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class ApiServerTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  @TempDir static Path folder;
  private static ApiServer server;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("reword.yml"), "rules: [{find: cat, replace: [owl, hen]}]");
    server = LoopbackServer.start(folder, "secret", "https://friend.example");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static HttpResponse<String> post(String route, Object body)
      throws IOException, InterruptedException {
    String json = body instanceof String text ? text : JSON.writeValueAsString(body);
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(server.address() + "v1/" + route))
            .header("Authorization", "Bearer secret")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      apply | {"text": "A cat."} | 200 | "text":"An owl."
      check | {"text": "A cat."} | 200 | [{"start":2,"end":5,"text":"hen"}]]
      apply | {"text": "See the Science Center.", "rules": "include: [pack:british]"} | 200 | "changes":[],"declined":0,"held":1
      apply | {"text": "See the Science Center.", "rules": "include: [pack:british]", "settings": {"doubtful": true}} | 200 | Science Centre.
      check | {"text": "See the Science Center.", "rules": "include: [pack:british]"} | 200 | "doubt":"name"
      apply | {"text": "<img alt='A cat'>", "type": "html", "settings": {"also": ["alt", "front-matter"]}} | 200 | alt='An owl'
      check | {"text": "<img alt='A cat'>", "type": "html", "settings": {"also": "alt"}} | 200 | "text":"cat"
      check | {"text": "<img alt='A cat'>", "type": "html"} | 200 | "findings":[]
      apply | {"text": "", "settings": {"also": ["atl"]}} | 400 | did you mean
      apply | {"text": "A cat {cat}.", "type": "mdx"} | 200 | "text":"An owl {cat}."
      apply | {"text": "A cat :term:`cat`.", "type": "rst"} | 200 | "text":"An owl :term:`cat`."
      apply | {"text": "A cat +cat+.", "type": "asciidoc"} | 200 | "text":"An owl +cat+."
      apply | {"text": "", "type": "docx"} | 400 | unknown value
      apply | {"text": "# A cat\\n\\n[Up](#a-cat)", "type": "markdown"} | 200 | "changes":[],"declined":0,"held":1
      find | {"text": "Two *figs*", "type": "markdown", "pattern": "#Fruit", "tags": {"Fruit": ["{fig}"]}} | 200 | "start":5,"end":9
      tag | {"text": "Dogs bark.", "parse": true} | 200 | "lemma":"dog"
      transform | {"text": "egg", "transforms": ["pigLatin"]} | 200 | eggyay
      generate | {"lexicon": "fable", "seed": 3, "trace": true} | 200 | "archetype":"bedtime"
      generate | {"sentences": 2000000000} | 400 | limit
      apply | {"text": | 400 | "line":1,"column":9
      apply | {"txt": ""} | 400 | did you mean
      apply | {"text": "", "rules": "rules:\\n- {fnd: a}"} | 400 | "line":2,"column":4
      find | {"text": "", "pattern": "a #Adjectve"} | 400 | #Adjective
      apply | {"text": "", "rules": "include: [reword.yml]"} | 400 | cannot read other files
      apply | {"text": "", "settings": {"forms_lookup": "reword.yml"}} | 400 | cannot name a file
      nothing | {} | 405 | "error"
      """)
  void answers(String route, String body, int status, String part)
      throws IOException, InterruptedException {
    HttpResponse<String> response = post(route, body);
    assertThat(response.body()).contains(part);
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, Accept: */*, secret, 200",
    "evil.example, Accept: */*, secret, 403",
    "localhost, Origin: https://evil.example, secret, 403",
    "localhost, Origin: null, secret, 403",
    "friend.example, Origin: https://friend.example, secret, 200",
    "localhost, Accept: */*, wrong, 401"
  })
  void checksHostOriginAndToken(String host, String header, String token, int status)
      throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
      socket
          .getOutputStream()
          .write(
              "POST /v1/check HTTP/1.1\r\nHost: %s\r\n%s\r\nAuthorization: Bearer %s\r\nContent-Length: 11\r\n\r\n{\"text\":\"\"}"
                  .formatted(host, header, token)
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 " + status);
    }
  }

  @Test
  void needsATokenBeyondLoopback() {
    assertThatThrownBy(() -> new AccessPolicy("0.0.0.0", "", List.of()))
        .hasMessageContaining("REWORD_TOKEN");
  }

  @Test
  void postedRulesFetchNothing() throws IOException, InterruptedException {
    try (LoopbackSite site = new LoopbackSite()) {
      assertThat(
              post(
                      "apply",
                      Map.of(
                          "text",
                          "",
                          "rules",
                          "include: ['" + site.put("/r.yml", "rules: []") + "']"))
                  .statusCode())
          .isEqualTo(400);
      assertThat(site.requests).isEmpty();
    }
  }

  @Test
  void refusesAnOversizedBody() throws IOException, InterruptedException {
    assertThat(post("apply", " ".repeat((16 << 20) + 1)).statusCode()).isEqualTo(413);
  }

  @Test
  void documentsEveryRoute() throws IOException {
    try (InputStream in = URI.create(server.address() + "v1/openapi.json").toURL().openStream()) {
      assertThat(JSON.readTree(in).get("paths").propertyNames())
          .contains(
              "/v1/apply",
              "/v1/check",
              "/v1/find",
              "/v1/tag",
              "/v1/transform",
              "/v1/generate",
              "/health");
    }
  }

  @Test
  void answersManyClientsRightly() throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(32);
    List<Callable<Void>> requests =
        IntStream.range(0, 1600)
            .<Callable<Void>>mapToObj(
                n ->
                    () -> {
                      if (n % 800 == 7) {
                        assertThat(
                                post(
                                        "apply",
                                        Map.of(
                                            "text",
                                            "b" + "a".repeat(60),
                                            "rules",
                                            "rules: [{regex: '(a+)+b'}]"))
                                    .body())
                            .contains("was stopped");
                      } else if (n % 5 == 0) {
                        assertThat(post("apply", "{" + n).statusCode()).isEqualTo(400);
                      } else {
                        assertThat(
                                post(
                                        "apply",
                                        Map.of(
                                            "text",
                                            "cat",
                                            "rules",
                                            "rules: [{find: cat, replace: w" + n + "}]"))
                                    .body())
                            .startsWith("{\"text\":\"w" + n + "\"");
                      }
                      return null;
                    })
            .toList();
    for (Future<Void> answer : pool.invokeAll(requests)) {
      answer.get();
    }
    pool.shutdown();
  }
}
