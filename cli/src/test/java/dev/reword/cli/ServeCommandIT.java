package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** What only the packaged jar can show of {@code reword serve}. */
class ServeCommandIT {
  private static final JsonMapper JSON = new JsonMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String FRIEND = "https://friend.example";
  @TempDir static Path folder;
  private static ServerProcess server;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("reword.yml"), "rules: [{find: cat, replace: owl}]");
    server = new ServerProcess(folder, "secret", "--allow-origin", FRIEND);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server.address + path));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static HttpResponse<String> post(String route, String token, Map<String, ?> body)
      throws IOException, InterruptedException {
    return send(
        request("v1/" + route)
            .header("Authorization", "Bearer " + token)
            .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  @Test
  void takesItsTokenFromTheEnvironment() throws IOException, InterruptedException {
    assertThat(post("apply", "secret", Map.of("text", "A cat.")).body()).contains("An owl.");
    assertThat(post("apply", "wrong", Map.of("text", "A cat.")).statusCode()).isEqualTo(401);
  }

  @Test
  void admitsTheOriginThatItIsGiven() throws IOException, InterruptedException {
    assertThat(send(request("health").header("Origin", FRIEND)).statusCode()).isEqualTo(200);
  }

  @Test
  void servesTheWorkbenchWithItsEditor() throws IOException, InterruptedException {
    assertThat(send(request("")).body()).contains("rewrite-view");
    assertThat(send(request("workbench/codemirror.js")).body()).contains("CodeMirror");
  }

  @Test
  void hasTheParserInTheJar() throws IOException, InterruptedException {
    assertThat(post("tag", "secret", Map.of("text", "Dogs bark.", "parse", true)).body())
        .contains("\"lemma\":\"dog\"");
  }

  @Test
  void generatesWhatTheCommandDoes() throws IOException, InterruptedException {
    Map<String, ?> options =
        Map.of(
            "lexicon",
            "harbour",
            "archetype",
            "storm",
            "paragraphs",
            3,
            "seed",
            7,
            "transforms",
            List.of("pirate"));
    String command =
        "generate --lexicon harbour --archetype storm --paragraphs 3 --seed 7 --transform pirate";

    assertThat(JSON.readTree(post("generate", "secret", options).body()).get("text").asString())
        .isEqualTo(new Workspace(folder).run(command.split(" ")).out().strip());
  }

  @Test
  void refusesWhatItHasNoMemoryForAndServesOn() throws IOException, InterruptedException {
    // The answer would be larger than the server's whole heap.
    String rules = "rules: [{find: cat, replace: " + "w".repeat(100_000) + "}]";
    HttpResponse<String> answer =
        post("apply", "secret", Map.of("text", "cat\n\n".repeat(3_000), "rules", rules));

    assertThat(answer.statusCode()).isEqualTo(413);
    assertThat(answer.body()).contains("too little memory");
    assertThat(post("apply", "secret", Map.of("text", "A cat.")).body()).contains("An owl.");
  }

  @Test
  void standsManyDifferentRuleSetsInASmallHeap() throws InterruptedException, ExecutionException {
    ExecutorService clients = Executors.newFixedThreadPool(32);
    List<Future<HttpResponse<String>>> answers = new ArrayList<>();
    for (int n = 0; n < 1600; n++) {
      String rules = "rules: [{find: cat, replace: w" + n + "}]";
      answers.add(
          clients.submit(() -> post("apply", "secret", Map.of("text", "cat", "rules", rules))));
    }
    clients.shutdown();

    for (int n = 0; n < answers.size(); n++) {
      assertThat(answers.get(n).get().body()).startsWith("{\"text\":\"w" + n + "\"");
    }
  }
}
