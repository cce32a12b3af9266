package dev.reword.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.benchmarks.fuzz.FuzzTarget;
import dev.reword.benchmarks.measure.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Feeds the project's own readers what Jazzer makes up. Anything but a result or a fault with a
 * message is a bug, and so is an input that takes too long or too much memory.
 */
public final class Fuzzing {
  private static final Pattern RUNS = Pattern.compile("number_of_executed_units: (\\d+)");

  private Fuzzing() {}

  /**
   * Runs each of the named targets, or all, in turn, and says whether all have passed.
   *
   * @param seconds for each target
   */
  static boolean report(int seconds, List<String> ids) throws IOException, InterruptedException {
    List<String> known = Stream.of(FuzzTarget.values()).map(FuzzTarget::id).toList();
    if (!known.containsAll(ids)) {
      System.err.println("the targets are " + String.join(" ", known));
      return false;
    }
    boolean passed = true;
    for (FuzzTarget target : FuzzTarget.values()) {
      if (ids.isEmpty() || ids.contains(target.id())) {
        passed &= run(target, seconds);
      }
    }
    return passed;
  }

  private static boolean run(FuzzTarget target, int seconds)
      throws IOException, InterruptedException {
    Path folder = Peers.ROOT.resolve("benchmarks/target/fuzzing").resolve(target.id());
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    Files.write(corpus.resolve("sample"), target.sample());
    Path log = folder.resolve("log");
    int status =
        new ProcessBuilder(
                "java",
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-Dreword.fuzz=" + target.name(),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzzing.class.getName(),
                "--instrumentation_includes=dev.reword.**",
                // Its hooks take most of the time, and that of regionMatches throws on a valid
                // call.
                "--custom_hook_excludes=**",
                "-max_len=600",
                "-timeout=60",
                "-print_final_stats=1",
                "-max_total_time=" + seconds,
                "corpus")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    Matcher count = RUNS.matcher(new String(Files.readAllBytes(log), UTF_8));
    long runs = count.find() ? Long.parseLong(count.group(1)) : 0;
    boolean passed = status == 0 && runs > 0;
    System.out.println(
        target.id() + ": " + runs + " runs, " + (passed ? "passed" : "FAILED, see " + log));
    return passed;
  }

  /** Jazzer calls this before its clock starts, so that loading the reader does not count. */
  public static void fuzzerInitialize() throws IOException {
    target().read(target().sample());
  }

  /** Jazzer calls this, in a process of its own. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    target().read(data);
  }

  private static FuzzTarget target() {
    return FuzzTarget.valueOf(System.getProperty("reword.fuzz"));
  }
}
