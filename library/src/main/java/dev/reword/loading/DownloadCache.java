package dev.reword.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.rule.RewordFault;
import dev.reword.io.AtomicFiles;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last good copy of each address in a folder. A copy that cannot be read counts as none.
 */
record DownloadCache(Path folder) {
  private static final String FORMAT = "reword cache 1";
  private static final int HEADER_LINES = 4;

  /**
   * The folder that the property {@code reword.cache} or the environment names, or {@code
   * ~/.cache/reword}.
   */
  static DownloadCache ofUser() {
    String own =
        System.getProperty("reword.cache", Objects.toString(System.getenv("REWORD_CACHE"), ""));
    if (!own.isEmpty()) {
      return new DownloadCache(Path.of(own));
    }
    String shared = Objects.toString(System.getenv("XDG_CACHE_HOME"), "");
    String home = Objects.toString(System.getenv("HOME"), System.getProperty("user.home"));
    return new DownloadCache(
        shared.isEmpty() ? Path.of(home, ".cache", "reword") : Path.of(shared, "reword"));
  }

  @Nullable DownloadedFile get(URI address) {
    try {
      String[] parts = Files.readString(fileOf(address)).split("\n", HEADER_LINES + 1);
      boolean whole = parts.length > HEADER_LINES && parts[0].equals(FORMAT);
      return whole
          ? new DownloadedFile(new URI(parts[1]), parts[2], parts[3], parts[HEADER_LINES])
          : null;
    } catch (IOException | URISyntaxException unreadable) {
      return null;
    }
  }

  /**
   * Stores a copy.
   *
   * @throws RewordFault if the folder cannot be written
   */
  void put(URI address, DownloadedFile copy) {
    String content =
        String.join(
            "\n",
            FORMAT,
            copy.location().toString(),
            copy.etag(),
            copy.lastModified(),
            copy.text());
    AtomicFiles.put(fileOf(address).toAbsolutePath(), content.getBytes(UTF_8));
  }

  private Path fileOf(URI address) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(address.toString().getBytes(UTF_8));
      return folder.resolve(HexFormat.of().formatHex(hash));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
