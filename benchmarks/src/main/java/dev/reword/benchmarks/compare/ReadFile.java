package dev.reword.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The least that a Java program can do with a file. */
public final class ReadFile {
  private ReadFile() {}

  public static void main(String[] args) throws IOException {
    System.out.writeBytes(Files.readAllBytes(Path.of(args[0])));
    System.out.flush();
  }
}
