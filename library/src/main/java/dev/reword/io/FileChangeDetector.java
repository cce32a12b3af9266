package dev.reword.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells whether any of some files has changed since it was noted. */
public final class FileChangeDetector {
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();

  public void watch(Path file) {
    stamps.put(file, stampOf(file));
  }

  public boolean watches(Path file) {
    return stamps.containsKey(file);
  }

  public boolean hasChanged() {
    return stamps.entrySet().stream()
        .anyMatch(entry -> !stampOf(entry.getKey()).equals(entry.getValue()));
  }

  private static String stampOf(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException missing) {
      return "";
    }
  }
}
