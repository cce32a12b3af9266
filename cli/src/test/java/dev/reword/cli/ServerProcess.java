package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The packaged jar, serving on a free port of loopback. */
final class ServerProcess implements AutoCloseable {
  final String address;
  private final Process process;

  ServerProcess(Path folder, String token, String... options) throws IOException {
    ProcessBuilder builder =
        command(
            folder,
            Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                .toArray(String[]::new));
    builder.environment().put("REWORD_TOKEN", token);
    process = builder.start();
    address = process.inputReader().readLine();
    assertThat(address).startsWith("http://127.0.0.1:");
  }

  /** In a small heap, so that a leak shows. */
  static ProcessBuilder command(Path folder, String... arguments) {
    List<String> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-jar",
            Checkout.ROOT.resolve("cli/target/reword.jar").toString());
    return new ProcessBuilder(Stream.concat(java.stream(), Stream.of(arguments)).toList())
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  @Override
  public void close() {
    process.destroy();
  }
}
