package dev.reword.benchmarks.sites;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs the package managers, the renderers and Reword. */
public final class ExternalPrograms {
  private ExternalPrograms() {}

  /** What the program printed on both of its streams. It must succeed. */
  public static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Outcome outcome = attempt(folder, List.of(command));
    if (outcome.status() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + outcome.output());
    }
    return outcome.output();
  }

  public static Outcome attempt(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output);
  }

  /** Copies a folder to a path that does not exist yet. Symbolic links stay links. */
  public static Path copy(Path folder, Path copy) throws IOException, InterruptedException {
    run(folder, "cp", "-R", ".", copy.toString());
    return copy;
  }

  /** How a program ended, and what it printed. */
  public record Outcome(int status, String output) {}
}
