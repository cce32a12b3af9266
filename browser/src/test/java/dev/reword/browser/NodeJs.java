package dev.reword.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** Runs a script in Node.js. Without Node a test is skipped, except in CI. */
final class NodeJs {
  private NodeJs() {}

  /** The lines that the script prints. */
  static List<String> run(String script) throws IOException, InterruptedException {
    Process node;
    try {
      node = new ProcessBuilder("node", "-").redirectErrorStream(true).start();
    } catch (IOException missing) {
      assumeTrue(System.getenv("CI") != null, "node is not on the PATH");
      throw missing;
    }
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
