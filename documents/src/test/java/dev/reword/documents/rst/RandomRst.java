package dev.reword.documents.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws a document. One seed gives the same document for any word, apart from that word in its
 * prose and from the widths of titles and tables. Markup holds the word "tip" throughout.
 */
final class RandomRst {
  private static final List<String> INLINE =
      List.of(
          "%s",
          "%s",
          "my %s here",
          "(%s),",
          "*my %s*",
          "**%s here**",
          "``tip``",
          "`tip`",
          ":func:`tip`",
          "|tip|",
          "[tip]_",
          "tip_",
          "`my tip`_",
          "_`tip`",
          "`my %s <https://a.org/tip>`__",
          ":ref:`%s here <tip>`",
          "https://a.org/tip",
          "%s-*like*",
          "``tip``\\ s",
          "2 * 3",
          "日本");

  private final Random random;
  private final String word;

  private RandomRst(long seed, String word) {
    this.random = new Random(seed);
    this.word = word;
  }

  static String document(long seed, String word) {
    return String.join("\n", new RandomRst(seed, word).body(0, false)) + "\n";
  }

  private List<String> body(int depth, boolean isCell) {
    List<String> lines = new ArrayList<>(paragraph());
    for (int count = depth < 3 ? random.nextInt(4 - depth) : 0; count > 0; count--) {
      lines.add("");
      lines.addAll(block(depth + 1, isCell));
    }
    return lines;
  }

  private List<String> block(int depth, boolean isCell) {
    return switch (random.nextInt(isCell ? 11 : 14)) {
      case 0 -> under("- ", 2, body(depth, isCell));
      case 1 -> under("#. ", 3, body(depth, isCell));
      case 2 -> under(":tip: ", 3, body(depth, isCell));
      case 3 -> under("--tip  ", 7, body(depth, isCell));
      case 4 -> under(".. note:: ", 3, body(depth, isCell));
      case 5 -> under(".. [tip] ", 3, body(depth, isCell));
      case 6 -> under("| ", 2, paragraph());
      case 7 -> below(List.of(".. function:: tip", "   :tip: tip", ""), body(depth, isCell));
      case 8 -> below(List.of(line()), body(depth, isCell));
      case 9 -> List.of(line() + " thus::", "", "   tip", "", "end");
      case 10 -> List.of(".. tip", "", ".. code:: tip", "", "   tip", "", ">>> tip");
      case 11 -> title();
      case 12 -> table(true, depth);
      default -> table(false, depth);
    };
  }

  private List<String> title() {
    String text = line();
    return List.of(text, "=".repeat(ColumnWidth.of(text)));
  }

  private List<String> table(boolean isGrid, int depth) {
    List<String> first = isGrid ? body(depth + 1, true) : List.of(line());
    List<String> second = body(depth + 1, true);
    int left = first.stream().mapToInt(ColumnWidth::of).max().orElseThrow();
    int right = second.stream().mapToInt(ColumnWidth::of).max().orElseThrow();
    String border =
        isGrid
            ? "+-" + "-".repeat(left) + "-+-" + "-".repeat(right) + "-+"
            : "=".repeat(left) + "  " + "=".repeat(right);
    List<String> lines = new ArrayList<>(List.of(border));
    for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
      String one = padded(first, i, left);
      String other = padded(second, i, right);
      lines.add(isGrid ? "| " + one + " | " + other + " |" : (one + "  " + other).stripTrailing());
    }
    lines.add(border);
    return lines;
  }

  private static String padded(List<String> cell, int index, int width) {
    String text = index < cell.size() ? cell.get(index) : "";
    return text + " ".repeat(width - ColumnWidth.of(text));
  }

  private List<String> paragraph() {
    return Stream.generate(this::line).limit(1 + random.nextInt(3)).toList();
  }

  private String line() {
    StringBuilder line = new StringBuilder("Some");
    for (int count = random.nextInt(4); count > 0; count--) {
      line.append(' ').append(INLINE.get(random.nextInt(INLINE.size())).replace("%s", word));
    }
    return line.toString();
  }

  private static List<String> under(String marker, int indent, List<String> body) {
    List<String> lines = new ArrayList<>(body);
    lines.replaceAll(line -> line.isEmpty() ? line : " ".repeat(indent) + line);
    lines.set(0, marker + body.get(0));
    return lines;
  }

  private static List<String> below(List<String> head, List<String> body) {
    List<String> lines = new ArrayList<>(head);
    lines.addAll(under("   ", 3, body));
    return lines;
  }
}
