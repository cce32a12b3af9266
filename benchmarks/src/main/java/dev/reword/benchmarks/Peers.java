package dev.reword.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The other tools, which are installed and run in {@code benchmarks/peers}. */
final class Peers {
  static final Path ROOT = Path.of(System.getProperty("reword.root", "."));
  static final Path FOLDER = ROOT.resolve("benchmarks/peers");

  /** What a peer's script reports of a warm run. */
  record Timing(long results, double seconds) {}

  private Peers() {}

  /** Runs a script that prints a count of results and a time. */
  static Timing time(String script, String... arguments) throws IOException, InterruptedException {
    String[] fields = script(script, arguments).strip().split(" ", -1);
    return new Timing(Long.parseLong(fields[0]), Double.parseDouble(fields[1]));
  }

  static String script(String script, String... arguments)
      throws IOException, InterruptedException {
    install();
    return output(Stream.concat(Stream.of("node", script), Stream.of(arguments)).toList());
  }

  static void install() throws IOException, InterruptedException {
    output(
        List.of(
            "npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--prefer-offline"));
  }

  private static String output(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(FOLDER.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return output;
  }
}
