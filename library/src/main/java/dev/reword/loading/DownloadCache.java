package dev.reword.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import dev.reword.io.AtomicFiles;
import dev.reword.io.InputFiles;
import dev.reword.net.WebAddresses;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last good copy of each address in a folder, without any password. A copy that cannot be
 * read counts as none.
 */
record DownloadCache(Path folder) {
  private static final String FORMAT = "reword cache 2";
  private static final int HEADER_LINES = 5;

  /** Has no line for the extension, and may hold passwords. */
  private static final String FIRST_FORMAT = "reword cache 1";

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
    return read(fileOf(address), address);
  }

  /** Moves a copy in the first format, whose name was made from the address with its password. */
  void removeLogin(URI address, String userInfo) {
    String written = userInfo.replace(" ", "%20");
    Path old =
        fileOf(address.toString().replaceFirst("//", Matcher.quoteReplacement("//" + written)));
    DownloadedFile copy = read(old, address);
    if (copy == null) {
      return;
    }
    if (get(address) == null) {
      put(address, copy);
    }
    try {
      Files.deleteIfExists(old);
    } catch (IOException e) {
      throw new RewordFault(InputFiles.causeOf(e));
    }
  }

  private static @Nullable DownloadedFile read(Path file, URI address) {
    try {
      String content = Files.readString(file);
      if (content.startsWith(FIRST_FORMAT + "\n")) {
        String[] parts = content.split("\n", HEADER_LINES);
        return parts.length == HEADER_LINES ? inFirstFormat(parts, address) : null;
      }
      String[] parts = content.split("\n", HEADER_LINES + 1);
      boolean whole = parts.length > HEADER_LINES && parts[0].equals(FORMAT);
      return whole
          ? new DownloadedFile(new URI(parts[1]), parts[2], parts[3], parts[4], parts[HEADER_LINES])
          : null;
    } catch (IOException | URISyntaxException unreadable) {
      return null;
    }
  }

  /**
   * It was made without regard to the media type and charset, and is renewed if they may matter.
   */
  private static DownloadedFile inFirstFormat(String[] parts, URI address)
      throws URISyntaxException {
    URI location = WebAddresses.resolve(null, parts[1]);
    String extension = DownloadedContent.extensionAmong(location.getPath(), address.getPath());
    String text = parts[4];
    DownloadedFile copy = new DownloadedFile(location, parts[2], parts[3], extension, text);
    return extension.isEmpty() || Text.any(text, c -> c >= 0x80)
        ? copy.withoutValidators(text)
        : copy;
  }

  /**
   * Stores a copy, unless it is there already.
   *
   * @throws RewordFault if the folder cannot be written
   */
  void put(URI address, DownloadedFile copy) {
    RuleFile file = copy.at(address);
    String text = IncludeReferences.textWithoutLogins(file);
    DownloadedFile kept = text.equals(file.text()) ? copy : copy.withoutValidators(text);
    byte[] content =
        String.join(
                "\n",
                FORMAT,
                kept.location().toString(),
                kept.etag(),
                kept.lastModified(),
                kept.extension(),
                kept.text())
            .getBytes(UTF_8);
    if (!holds(fileOf(address), content)) {
      AtomicFiles.put(fileOf(address), content);
    }
  }

  private static boolean holds(Path file, byte[] content) {
    try {
      return Arrays.equals(Files.readAllBytes(file), content);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The file that holds the copy of an address. */
  Path fileOf(URI address) {
    return fileOf(address.toString()).toAbsolutePath();
  }

  private Path fileOf(String address) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(address.getBytes(UTF_8));
      return folder.resolve(HexFormat.of().formatHex(hash));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
