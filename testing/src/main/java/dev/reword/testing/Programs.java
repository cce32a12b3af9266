package dev.reword.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds and runs the outside programs that tests need. */
public final class Programs {
  private Programs() {}

  /** A program on the PATH. Without it a test is skipped, except in CI, where it fails. */
  public static File require(String program) {
    Optional<File> found = find(program);
    String missing = program + " is not on the PATH";
    if (found.isEmpty() && System.getenv("CI") == null) {
      System.err.println("Skipped: " + missing);
      Assumptions.abort(missing);
    }
    assertThat(found).as(missing).isPresent();
    return found.orElseThrow();
  }

  /** Runs a shell command that {@linkplain #require requires} a program. */
  public static CommandResult shell(Path folder, String program, String command)
      throws IOException, InterruptedException {
    require(program);
    Path err = Files.createTempFile("reword", ".err");
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    CommandResult result = new CommandResult(process.waitFor(), out, Files.readString(err));
    Files.delete(err);
    return result;
  }

  /** Installs the packages of a program that is missing, if the tests run as root on Debian. */
  static void installFromDebian(String program, String packages)
      throws IOException, InterruptedException {
    if (find(program).isEmpty()
        && "root".equals(System.getProperty("user.name"))
        && find("apt-get").isPresent()) {
      runQuietly("sh", "-c", "apt-get update -qq && apt-get install -y -qq " + packages);
    }
  }

  /**
   * {@linkplain #require Requires} a program that Debian lacks. If it is not on the PATH and {@code
   * micromamba} is, it is installed from conda-forge under {@code testing/target}.
   */
  static File requireFromCondaForge(String program, String version)
      throws IOException, InterruptedException {
    Path prefix =
        Checkout.ROOT.resolve("testing/target/" + program + "-" + version).toAbsolutePath();
    File installed = prefix.resolve("bin").resolve(program).toFile();
    if (!installed.canExecute() && find(program).isEmpty() && find("micromamba").isPresent()) {
      runQuietly(
          "micromamba",
          "create",
          "-y",
          "-p",
          prefix.toString(),
          "-c",
          "conda-forge",
          program + "=" + version);
    }
    return installed.canExecute() ? installed : require(program);
  }

  private static void runQuietly(String... command) throws IOException, InterruptedException {
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  static Optional<File> find(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
