package dev.reword.spark.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads what Spark has written as text. */
final class OutputFiles {
  private OutputFiles() {}

  /** Each byte is one character, so that invalid UTF-8 can be compared too. */
  static List<String> linesIn(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        lines.addAll(Files.readAllLines(file, ISO_8859_1));
      }
    }
    return lines;
  }
}
