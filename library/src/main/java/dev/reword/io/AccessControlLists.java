package dev.reword.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Does for POSIX access control lists what Java cannot: it sees them with {@code ls}, and sets them
 * with GNU {@code cp}. For one run, since it looks at each folder once. Safe to share.
 */
final class AccessControlLists {
  private static final Path SHELL = Path.of("/bin/sh");
  private static final int NO_SUCH_PROGRAM = 127;

  /** On macOS, the mark of extended attributes hides that of a list, so its entries are printed. */
  private static final String LIST =
      System.getProperty("os.name", "").startsWith("Mac") ? "ls -lnqe" : "ls -lnq";

  private static final Pattern SIGN_OF_LIST = Pattern.compile("(?m)^(\\S{10}\\+| *\\d+: )");

  /** Turns the arguments back into the bytes of the paths, and prefers the system's programs. */
  private static final String PREAMBLE =
      """
      for path; do path=$(printf '%b.' "$path"); shift; set -- "$@" "${path%.}"; done
      PATH=/usr/bin:/bin:$PATH LC_ALL=C exec\s""";

  private record Result(int status, String output) {
    boolean showsList() {
      return SIGN_OF_LIST.matcher(output).find();
    }
  }

  private final Map<Path, Boolean> foldersWithLists = new ConcurrentHashMap<>();

  /**
   * Gives a draft exactly the list of its source, and so takes away any that it has inherited.
   *
   * @param folder where the draft is to go
   */
  void copy(Path source, Path draft, Path folder) throws IOException {
    if (!Files.isExecutable(SHELL)
        || !(mayHoldLists(folder) || mayHoldLists(requireNonNull(source.getParent())))) {
      return;
    }
    if (run("cp --attributes-only --preserve=mode", source, draft).status == 0) {
      return;
    }
    Result listing = run(LIST + "d", source, draft);
    if (listing.status != 0 || listing.showsList()) {
      throw new IOException(
          "it or its folder has an access control list, and cp could not carry that over");
    }
  }

  private boolean mayHoldLists(Path folder) {
    return foldersWithLists.computeIfAbsent(folder, AccessControlLists::lookForLists);
  }

  private static boolean lookForLists(Path folder) {
    try {
      Result listing = run(LIST + "a", folder);
      // Status 1 says that an entry has gone while the folder was listed.
      return listing.status != NO_SUCH_PROGRAM && (listing.status > 1 || listing.showsList());
    } catch (IOException unknown) {
      return true;
    }
  }

  private static Result run(String command, Path... paths) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of(SHELL.toString(), "-c", PREAMBLE + command + " \"$@\"", "sh"));
    for (Path path : paths) {
      arguments.add(escapedForPrintf(path));
    }
    Process process = new ProcessBuilder(arguments).redirectErrorStream(true).start();
    process.getOutputStream().close();
    try (InputStream out = process.getInputStream()) {
      String output = new String(out.readAllBytes(), ISO_8859_1);
      return new Result(process.waitFor(), output);
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Only a path's URI keeps the bytes of a name that the locale cannot spell. */
  private static String escapedForPrintf(Path path) {
    String encoded = path.toUri().getRawPath();
    StringBuilder escaped = new StringBuilder();
    int at = 0;
    while (at < encoded.length()) {
      if (encoded.charAt(at) == '%') {
        String octal = Integer.toOctalString(Integer.parseInt(encoded, at + 1, at + 3, 16));
        escaped.append('\\').append("0".repeat(4 - octal.length())).append(octal);
        at += 3;
      } else {
        escaped.append(encoded.charAt(at++));
      }
    }
    return escaped.toString();
  }
}
