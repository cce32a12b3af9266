package dev.reword.benchmarks.compare;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program that is timed as a whole process. GNU time tells its peak memory.
 *
 * @param result fits each line of its output that is a result
 */
public record TimedCommand(List<String> words, Pattern result) {
  private static final Pattern PLACE = Pattern.compile(":\\d+:");

  /** A program that prints a file and a line number for each result. */
  static TimedCommand of(String... words) {
    return new TimedCommand(List.of(words), PLACE);
  }

  TimedCommand counting(String regex) {
    return new TimedCommand(words, Pattern.compile(regex));
  }

  TimedCommand onOneCore() {
    return new TimedCommand(
        Stream.concat(Stream.of("taskset", "-c", "0"), words.stream()).toList(), result);
  }

  public TimedCommand in(Path folder) {
    return new TimedCommand(
        Stream.concat(Stream.of("env", "-C", folder.toString()), words.stream()).toList(), result);
  }

  /** Runs the commands in turn for some rounds, and gives the median round of each. */
  public static List<Timing> inTurn(int rounds, Path folder, TimedCommand... commands)
      throws IOException, InterruptedException {
    List<List<Timing>> timings =
        Stream.of(commands).<List<Timing>>map(command -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.length; i++) {
        timings.get(i).add(commands[i].run(folder));
      }
    }
    timings.forEach(all -> all.sort(Comparator.comparingDouble(Timing::seconds)));
    return timings.stream().map(all -> all.get(rounds / 2)).toList();
  }

  private Timing run(Path folder) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Path memory = folder.resolve("memory");
    List<String> timed =
        new ArrayList<>(List.of("time", "--quiet", "-f", "%M", "-o", memory.toString()));
    timed.addAll(words);
    ProcessBuilder process =
        new ProcessBuilder(timed)
            .directory(Peers.FOLDER.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    long start = System.nanoTime();
    int status = process.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    String printed = Files.readString(output);
    long results = printed.lines().filter(result.asPredicate()).count();
    if (status != 0 && results == 0) {
      throw new IOException(String.join(" ", words) + " failed:\n" + printed);
    }
    return new Timing(results, seconds, Long.parseLong(Files.readString(memory).strip()) / 1024);
  }
}
