package dev.reword.benchmarks.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The other tools, which are installed and run in {@code benchmarks/peers}. */
public final class Peers {
  public static final Path ROOT = Path.of(System.getProperty("reword.root", "."));
  public static final Path FOLDER = ROOT.resolve("benchmarks/peers");
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Peers() {}

  /** Runs a script that prints a {@link Timing}. */
  public static Timing time(String script, String... arguments)
      throws IOException, InterruptedException {
    return Timing.parse(script(script, arguments));
  }

  /** The same for a Java source file, with the libraries of the folder's own Maven project. */
  public static Timing timeJava(String source, String... arguments)
      throws IOException, InterruptedException {
    output(List.of("mvn", "--batch-mode", "--quiet", "dependency:build-classpath"));
    String classpath = Files.readString(FOLDER.resolve("target/classpath"));
    return Timing.parse(output(List.of(JAVA, "-cp", classpath, source), arguments));
  }

  public static String script(String script, String... arguments)
      throws IOException, InterruptedException {
    install();
    return output(List.of("node", script), arguments);
  }

  public static void install() throws IOException, InterruptedException {
    installFromNpm(FOLDER);
  }

  /** Installs what the {@code package.json} of a folder asks for. */
  public static void installFromNpm(Path folder) throws IOException, InterruptedException {
    output(
        List.of(
            "npm",
            "install",
            "--prefix=" + folder.toAbsolutePath(),
            "--no-package-lock",
            "--no-audit",
            "--no-fund",
            "--prefer-offline",
            "--loglevel=error"));
  }

  /** Installs the packages that are missing, unless a program has the name. That needs root. */
  public static void installFromDebian(String... packages)
      throws IOException, InterruptedException {
    for (String name : packages) {
      if (!Files.exists(Path.of("/usr/bin", name))
          && !Files.exists(Path.of("/usr/share/doc", name))) {
        output(List.of("apt-get", "install", "-y", "-qq", name));
      }
    }
  }

  private static String output(List<String> start, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = Stream.concat(start.stream(), Stream.of(arguments)).toList();
    Process process =
        new ProcessBuilder(command)
            .directory(FOLDER.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output);
    }
    return output;
  }
}
