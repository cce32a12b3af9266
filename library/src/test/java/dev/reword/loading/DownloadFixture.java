package dev.reword.loading;

import dev.reword.DocumentType;
import dev.reword.Rewriter;
import dev.reword.Rules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server and an empty cache, and loads rules through the public API. */
abstract class DownloadFixture {
  final List<String> warnings = new ArrayList<>();
  RuleServer server;
  @TempDir Path cache;

  @BeforeEach
  void start() throws IOException {
    server = new RuleServer();
    System.setProperty("reword.cache", cache.toString());
  }

  @AfterEach
  void stop() {
    System.clearProperty("reword.cache");
    server.close();
  }

  Rules load(String source) {
    return Rules.builder().onWarning(warnings::add).add(source).build();
  }

  String rewrite(String source, String text) {
    return Rewriter.of(load(source)).apply(text, DocumentType.TEXT);
  }
}
