package dev.reword.benchmarks.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code NAME=VALUE} arguments of a check that runs Reword on real projects. */
public record RunOptions(Map<String, String> values) {
  /** The start of a command line that runs Reword. */
  public List<String> reword() {
    String program = path("reword", "reword").toString();
    return program.endsWith(".jar") ? List.of(Peers.JAVA, "-jar", program) : List.of(program);
  }

  /** Where all that is fetched is kept. */
  public Path cache() {
    return path("cache", "benchmarks/target/sites/cache");
  }

  public Path path(String name, String inCheckout) {
    String given = values.get(name);
    return (given == null ? Peers.ROOT.resolve(inCheckout) : Path.of(given)).toAbsolutePath();
  }

  public int number(String name, int absent) {
    String given = values.get(name);
    return given == null ? absent : Integer.parseInt(given);
  }

  /** Writes lines to a file, and prints as many of them as the option {@code show} says. */
  public void show(String title, List<String> lines, Path file) throws IOException {
    Files.write(file, lines);
    if (!lines.isEmpty()) {
      System.out.printf("%s (%d, all in %s):%n", title, lines.size(), file);
      lines.stream().limit(number("show", 5)).forEach(line -> System.out.print(line.indent(2)));
    }
  }
}
