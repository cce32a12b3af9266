package dev.reword.learning.sources;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.learning.edits.TextVersions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the documents' hunks out of a unified diff, or out of a log that holds several. */
public final class DiffReader {
  private static final Pattern HUNK =
      Pattern.compile("@@ -(\\d{1,9})(?:,(\\d{1,9}))? \\+\\d{1,9}(?:,(\\d{1,9}))? @@");
  private static final Pattern COLOUR = Pattern.compile("\u001B\\[[\\d;]*+m");

  private final String name;
  private final List<String> lines;
  private final Function<String, @Nullable DocumentFormat> types;
  private final List<TextVersions> versions = new ArrayList<>();

  /** A log shows the same lines again and again as context, and they count once. */
  private final Set<String> unchanged = new HashSet<>();

  private final Set<String> skipped = new TreeSet<>();
  private int next;
  private boolean hasHunk;

  private DiffReader(String name, String text, Function<String, @Nullable DocumentFormat> types) {
    this.name = name;
    this.lines = Text.split(COLOUR.matcher(text).replaceAll(""), '\n');
    this.types = types;
  }

  /**
   * The versions of each hunk.
   *
   * @param types gives the type of a path, or null for a file that is no document
   * @throws RewordFault if the text is no diff, is cut off, or is of no document
   */
  public static List<TextVersions> read(
      String name, String text, Function<String, @Nullable DocumentFormat> types) {
    DiffReader reader = new DiffReader(name, text, types);
    reader.readAll();
    if (!reader.hasHunk && !Text.isBlank(text)) {
      throw new RewordFault(
          name + ": it holds no unified diff, such as \"git diff\" or \"diff -u\" prints");
    }
    if (reader.versions.isEmpty() && !reader.skipped.isEmpty()) {
      throw new RewordFault(
          name
              + ": the diff is of no document, only of files such as "
              + reader.skipped.iterator().next()
              + " (--type reads them all the same)");
    }
    return reader.versions;
  }

  private void readAll() {
    String path = "";
    while (next < lines.size()) {
      String line = lines.get(next++);
      Matcher hunk = HUNK.matcher(line);
      if (line.startsWith("--- ")
          || (line.startsWith("+++ ") && !line.startsWith("+++ /dev/null"))) {
        path =
            Text.trim(Text.split(line.substring("+++ ".length()), '\t').get(0)).replace("\"", "");
      } else if (hunk.lookingAt()) {
        hasHunk = true;
        readHunk(
            path,
            Integer.parseInt(hunk.group(1)) <= 1,
            countOf(hunk.group(2)),
            countOf(hunk.group(3)));
      } else if (line.startsWith("@@ ") && next == lines.size()) {
        throw cutOff(path, next);
      }
    }
  }

  private void readHunk(String path, boolean startsFile, int oldCount, int newCount) {
    int header = next;
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    while (before.size() < oldCount || after.size() < newCount) {
      // What follows the last line feed is no line.
      if (next >= lines.size() || (next == lines.size() - 1 && lines.get(next).isEmpty())) {
        throw cutOff(path, header);
      }
      String line = lines.get(next++);
      char sign = Text.isBlank(line) ? ' ' : line.charAt(0);
      String content = line.isEmpty() ? line : line.substring(1);
      if ("+- \\".indexOf(sign) < 0) {
        throw cutOff(path, header);
      }
      if (sign == ' ' || sign == '-') {
        before.add(content);
      }
      if (sign == ' ' || sign == '+') {
        after.add(content);
      }
    }
    DocumentFormat format = types.apply(path);
    if (format == null || format.isArchive()) {
      skipped.add(path);
    } else {
      add(HunkProse.of(before, format, startsFile), HunkProse.of(after, format, startsFile));
    }
  }

  private void add(List<String> before, List<String> after) {
    Set<String> kept = new HashSet<>(before);
    kept.retainAll(after);
    Set<String> repeated = new HashSet<>(kept);
    repeated.retainAll(unchanged);
    unchanged.addAll(kept);
    Predicate<String> isNew = paragraph -> !repeated.contains(paragraph);
    versions.add(
        new TextVersions(
            before.stream().filter(isNew).toList(), after.stream().filter(isNew).toList()));
  }

  private RewordFault cutOff(String path, int line) {
    return new RewordFault(
        name
            + ":"
            + line
            + ": the diff is cut off: this hunk of "
            + path
            + " has fewer lines than it announces");
  }

  private static int countOf(@Nullable String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }
}
