package dev.reword.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Programs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** Runs a script in Node.js. Without Node a test is skipped, except in CI. */
final class NodeJs {
  private NodeJs() {}

  /** The lines that the script prints. */
  static List<String> run(String script) throws IOException, InterruptedException {
    Process node =
        new ProcessBuilder(Programs.require("node").getPath(), "-")
            .redirectErrorStream(true)
            .start();
    try (OutputStream in = node.getOutputStream()) {
      in.write(script.getBytes(UTF_8));
    }
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertThat(node.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  /** A string literal in ASCII. */
  static String literal(String text) {
    return text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining("", "'", "'"));
  }
}
