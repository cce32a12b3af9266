package dev.reword.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.report.TerminalStyle.Colour;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A patch that {@code git apply} and {@code patch -p1} take. It works on bytes, one in each
 * character, so that it fits a file of any encoding. The edits say what changed; nothing is
 * compared.
 */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** The old lines from {@code first} up to {@code end}, and what takes their place. */
  private record Swap(int first, int end, List<String> newLines) {}

  /** Who reads the lines. */
  private enum Form {
    BYTES,
    TERMINAL,
    COMMENT
  }

  private final String old;
  private final List<Span> lines;
  private final TerminalStyle style;
  private final Form form;
  private final StringBuilder patch = new StringBuilder();
  private int growth;

  private UnifiedDiff(String old, TerminalStyle style, Form form) {
    this.old = old;
    this.lines = linesOf(old);
    this.style = style;
    this.form = form;
  }

  /** The patch for edits that are in order; empty if they change nothing. */
  static byte[] of(String name, String oldBytes, List<TextEdit> edits, TerminalStyle style) {
    String nameBytes = new String(name.getBytes(UTF_8), ISO_8859_1);
    return new UnifiedDiff(oldBytes, style, Form.BYTES)
        .write(nameBytes, edits)
        .getBytes(ISO_8859_1);
  }

  /** The same on characters, with a sign for each that would steer a terminal. */
  static String forTerminal(
      String name, String oldText, List<TextEdit> edits, TerminalStyle style) {
    return new UnifiedDiff(oldText, style, Form.TERMINAL).write(name, edits);
  }

  /**
   * The same for people to read, on characters. Each line starts with {@code #}, so that git and
   * patch pass over it whatever the text holds.
   */
  static String asComment(String name, String oldText, List<TextEdit> edits, TerminalStyle style) {
    return new UnifiedDiff(oldText, style, Form.COMMENT).write(name, edits);
  }

  private String write(String name, List<TextEdit> edits) {
    List<Swap> swaps = swaps(edits);
    if (!swaps.isEmpty()) {
      add(Colour.BOLD, "--- " + quoted("a/" + name));
      add(Colour.BOLD, "+++ " + quoted("b/" + name));
    }
    for (int first = 0; first < swaps.size(); ) {
      int end = first + 1;
      while (end < swaps.size() && swaps.get(end).first - swaps.get(end - 1).end <= 2 * CONTEXT) {
        end++;
      }
      addHunk(swaps.subList(first, end));
      first = end;
    }
    return patch.toString();
  }

  private List<Swap> swaps(List<TextEdit> edits) {
    List<Swap> swaps = new ArrayList<>();
    for (int next = 0; next < edits.size(); ) {
      int firstEdit = next;
      int first = lineAt(edits.get(next).start());
      int end;
      // The line in which an edit ends is always taken in, since the edit may have joined it on.
      do {
        end = Math.min(lineAt(edits.get(next++).end()) + 1, lines.size());
      } while (next < edits.size() && lineAt(edits.get(next).start()) <= end);
      Span part =
          lines.isEmpty()
              ? new Span(0, 0)
              : new Span(lines.get(first).start(), lines.get(end - 1).end());
      String changed = TextEdit.splice(old, part, edits.subList(firstEdit, next));
      if (!changed.equals(part.of(old))) {
        swaps.add(new Swap(first, end, linesOf(changed).stream().map(l -> l.of(changed)).toList()));
      }
    }
    return swaps;
  }

  private void addHunk(List<Swap> swaps) {
    int first = Math.max(0, swaps.get(0).first - CONTEXT);
    int end = Math.min(lines.size(), swaps.get(swaps.size() - 1).end + CONTEXT);
    int added =
        swaps.stream().mapToInt(swap -> swap.newLines.size() - (swap.end - swap.first)).sum();
    add(
        Colour.CYAN,
        "@@ -"
            + range(first, end - first)
            + " +"
            + range(first + growth, end - first + added)
            + " @@");
    growth += added;
    int at = first;
    for (Swap swap : swaps) {
      addOldLines(' ', at, swap.first);
      addOldLines('-', swap.first, swap.end);
      swap.newLines.forEach(line -> addLine('+', line));
      at = swap.end;
    }
    addOldLines(' ', at, end);
  }

  private void addOldLines(char sign, int first, int end) {
    lines.subList(first, end).forEach(line -> addLine(sign, line.of(old)));
  }

  private void addLine(char sign, String line) {
    String signed = sign + (line.endsWith("\n") ? line.substring(0, line.length() - 1) : line);
    add(sign == ' ' ? null : sign == '+' ? Colour.GREEN : Colour.RED, signed);
    if (!line.endsWith("\n") && form != Form.COMMENT) {
      add(null, "\\ No newline at end of file");
    }
  }

  private void add(@Nullable Colour colour, String line) {
    String shown =
        switch (form) {
          case BYTES -> line;
          case TERMINAL -> visibleWithTabs(line);
          case COMMENT -> "# " + TerminalStyle.visible(line).stripTrailing();
        };
    patch.append(colour == null ? shown : style.paint(colour, shown)).append('\n');
  }

  /** Tabs keep the indentation, and the CR of a CRLF is no part of the line. */
  private static String visibleWithTabs(String line) {
    String text = line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
    return Text.split(text, '\t').stream()
        .map(TerminalStyle::visible)
        .collect(Collectors.joining("\t"));
  }

  private int lineAt(int offset) {
    return Math.max(0, BinarySearch.firstAtLeast(lines, Span::start, offset + 1) - 1);
  }

  private static String range(int firstIndex, int count) {
    return (count == 0 ? firstIndex : firstIndex + 1) + "," + count;
  }

  /** To a patch, only LF ends a line. */
  private static List<Span> linesOf(String text) {
    List<Span> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int lineFeed = text.indexOf('\n', start);
      int end = lineFeed < 0 ? text.length() : lineFeed + 1;
      lines.add(new Span(start, end));
      start = end;
    }
    return lines;
  }

  /**
   * As git writes a name: in quotes if it has odd characters, with a tab after it if it has spaces.
   */
  private static String quoted(String name) {
    IntPredicate odd = c -> c < ' ' || c == '"' || c == '\\' || c == 0x7F;
    // Without quotes, patch drops the spaces at the end of a name.
    if (!Text.any(name, odd) && !name.endsWith(" ")) {
      return name.contains(" ") ? name + "\t" : name;
    }
    return name.chars()
        .mapToObj(c -> odd.test(c) ? "\\%03o".formatted(c) : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
