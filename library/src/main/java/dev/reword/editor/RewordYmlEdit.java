package dev.reword.editor;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.reading.IdPattern;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.TreeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Switches a rule off in the text of a {@code reword.yml}. An included rule is listed under {@code
 * disable}. That key never drops the file's own rules, so those become comments. The edited text is
 * read again, and counts only if nothing else has changed.
 */
final class RewordYmlEdit {
  private static final String DISABLE = "disable";

  private final String name;
  private final String text;
  private final Lines lines;
  private final String lineBreak;
  private final Node.Mapping root;

  /** Takes a sound file without a byte order mark, under the name that its rules' places have. */
  RewordYmlEdit(String name, String text) {
    this.name = name;
    this.text = text;
    this.lines = new Lines(text);
    this.lineBreak = EditedFile.lineBreakOf(text);
    this.root = TreeReader.read(name, text).mapping();
  }

  /** The edits, in order, that drop all rules with an id; none if that cannot be done. */
  List<TextEdit> switchOff(String id, List<Rule> inForce) {
    Set<FilePosition> places =
        inForce.stream()
            .filter(rule -> rule.id().equals(id))
            .map(rule -> rule.info().place())
            .collect(Collectors.toSet());
    List<TextEdit> own = new ArrayList<>();
    for (FilePosition place : places) {
      if (place.file().equals(name)) {
        own.add(commentOut(place));
      }
    }
    if (own.size() == places.size()) {
      return checked(own, places, null).orElse(List.of());
    }
    IdPattern pattern = new IdPattern(id, root.place());
    if (inForce.stream().anyMatch(rule -> !rule.id().equals(id) && pattern.fits(rule.id()))) {
      return List.of();
    }
    for (List<TextEdit> listing : waysToList(scalarFor(id))) {
      List<TextEdit> all = new ArrayList<>(own);
      all.addAll(listing);
      Optional<List<TextEdit>> edits = checked(all, places, id);
      if (edits.isPresent()) {
        return edits.get();
      }
    }
    return List.of();
  }

  private TextEdit commentOut(FilePosition place) {
    int start = offsetOf(place);
    int before = Text.skipBack(text, start, 0, Characters::isSpace) - 1;
    if (Text.at(text, before) == '-' && opensLine(before)) {
      return commentOutBlock(before, false);
    }
    return Text.at(text, start) == '{' ? commentOutBraces(start) : commentOutBlock(start, true);
  }

  /** An item of a list, or a pair of a word list, whose own list need not be indented. */
  private TextEdit commentOutBlock(int start, boolean isPair) {
    int column = lines.columnAt(start) - 1;
    int last = lines.lineAt(start);
    for (int number = last + 1; number <= lines.count(); number++) {
      String line = lines.span(number).of(text);
      int indent = Text.skip(line, 0, line.length(), Characters::isBlank);
      if (indent > column ? indent < line.length() : isPair && line.startsWith("- ", indent)) {
        last = number;
      } else if (indent < line.length() && line.charAt(indent) != '#') {
        break;
      }
    }
    int end = lines.span(last).end();
    return new TextEdit(start, end, asComment(text.substring(start, end), column));
  }

  /** An item of a list in brackets gets lines of its own, since a comment ends with its line. */
  private TextEdit commentOutBraces(int start) {
    int close = text.indexOf('}', start);
    while (close >= 0 && parse(text.substring(start, close + 1)) == null) {
      close = text.indexOf('}', close + 1);
    }
    int end = Math.max(start, close + 1);
    int next = Text.skip(text, end, text.length(), Characters::isBlank);
    end = Text.at(text, next) == ',' ? next + 1 : end;
    String rest = text.substring(end, Lines.endOfLine(text, end)).strip();
    int column = opensLine(start) ? lines.columnAt(start) - 1 : 2;
    String newLine = lineBreak + " ".repeat(column);
    return new TextEdit(
        start,
        end,
        (opensLine(start) ? "" : newLine)
            + asComment(text.substring(start, end), column)
            + (rest.isEmpty() || rest.startsWith("#") ? "" : newLine));
  }

  private static String asComment(String code, int column) {
    return "# " + code.replaceAll("(\\R {0," + column + "}+)(?=.)", "$1# ");
  }

  /** The ways to add an item to {@code disable}, the tidiest first. */
  private List<List<TextEdit>> waysToList(String item) {
    Node value = root.get(DISABLE);
    if (value == null) {
      return waysToAddKey(item);
    }
    int start = offsetOf(value.place());
    if (value instanceof Node.Sequence list && Text.at(text, start) == '[') {
      return list.items().isEmpty()
          ? List.of(insert(start + 1, item))
          : List.of(insert(endOfLast(list), ", " + item), insert(start + 1, item + ", "));
    }
    if (value instanceof Node.Sequence list) {
      String indent = " ".repeat(value.place().column() - 1);
      return List.of(
          insert(Lines.endOfLine(text, endOfLast(list)), lineBreak + indent + "- " + item),
          insert(start, "- " + item + lineBreak + indent));
    }
    Span old = new Span(start, endOf(value));
    if (old.length() == 0) {
      String indent = " ".repeat(root.place().column() + 1);
      return List.of(insert(Lines.endOfLine(text, start), lineBreak + indent + "- " + item));
    }
    String kept = value.isNull() ? "" : old.of(text) + ", ";
    return List.of(List.of(new TextEdit(start, old.end(), "[" + kept + item + "]")));
  }

  private List<List<TextEdit>> waysToAddKey(String item) {
    int start = offsetOf(root.place());
    if (Text.at(text, start) == '{') {
      return List.of(insert(start + 1, "\"disable\": [" + item + "], "));
    }
    String indent = " ".repeat(root.place().column() - 1);
    String entry = DISABLE + ":" + lineBreak + indent + "  - " + item + lineBreak;
    String opening = Characters.isLineBreak(text.charAt(text.length() - 1)) ? "" : lineBreak;
    return List.of(insert(text.length(), opening + indent + entry), insert(start, entry + indent));
  }

  private String scalarFor(String id) {
    boolean isPlain =
        id.matches("\\p{L}(?:[\\p{L}\\p{N}_. -]*[\\p{L}\\p{N}])?")
            && !id.matches("(?i)null|true|false|yes|no|on|off")
            && Text.at(text, offsetOf(root.place())) != '{';
    return isPlain ? id : "\"" + id.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  /** The edits in order, if they drop just the rules at these places and list just this id. */
  private Optional<List<TextEdit>> checked(
      List<TextEdit> edits, Set<FilePosition> dropped, @Nullable String listed) {
    List<TextEdit> sorted = edits.stream().sorted(TextEdit.IN_ORDER).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).start() < sorted.get(i - 1).end()) {
        return Optional.empty();
      }
    }
    Node edited = parse(TextEdit.splice(text, sorted));
    if (edited == null) {
      return Optional.empty();
    }
    List<Node.Entry> before = new ArrayList<>(root.entries());
    List<Node.Entry> after =
        new ArrayList<>(edited instanceof Node.Mapping map ? map.entries() : List.of());
    if (listed != null) {
      List<Object> expected = takeDisabled(before);
      List<Object> found = takeDisabled(after);
      if (!found.remove(listed) || !found.equals(expected)) {
        return Optional.empty();
      }
    }
    boolean isSame =
        valueOf(new Node.Mapping(before, root.place()), dropped)
            .equals(valueOf(new Node.Mapping(after, root.place()), Set.of()));
    return isSame ? Optional.of(sorted) : Optional.empty();
  }

  private static List<Object> takeDisabled(List<Node.Entry> entries) {
    List<Object> ids = new ArrayList<>();
    for (Node.Entry entry : entries) {
      if (entry.key().equals(DISABLE) && !entry.value().isNull()) {
        entry.value().oneOrMore().forEach(id -> ids.add(valueOf(id, Set.of())));
      }
    }
    entries.removeIf(entry -> entry.key().equals(DISABLE));
    return ids;
  }

  /** A tree without its places and without some members. An emptied list equals no value. */
  private static Object valueOf(Node node, Set<FilePosition> dropped) {
    if (node instanceof Node.Mapping map) {
      return map.entries().stream()
          .filter(entry -> !dropped.contains(entry.place()))
          .map(entry -> List.of(entry.key(), valueOf(entry.value(), dropped)))
          .toList();
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .filter(item -> !dropped.contains(item.place()))
          .map(item -> valueOf(item, dropped))
          .toList();
    }
    String value = ((Node.Scalar) node).value();
    return value.isEmpty() ? List.of() : value;
  }

  private @Nullable Node parse(String source) {
    try {
      return TreeReader.read(name, source);
    } catch (RuleFault malformed) {
      return null;
    }
  }

  private int endOfLast(Node.Sequence list) {
    return endOf(list.items().get(list.items().size() - 1));
  }

  /** Where a text ends that stands on one line. */
  private int endOf(Node scalar) {
    int start = offsetOf(scalar.place());
    int quote = Text.at(text, start);
    if (quote != '"' && quote != '\'') {
      return Math.min(text.length(), start + ((Node.Scalar) scalar).value().length());
    }
    return Math.max(start, text.indexOf(quote, start + 1) + 1);
  }

  private boolean opensLine(int offset) {
    return Text.isBlank(text.substring(lines.span(lines.lineAt(offset)).start(), offset));
  }

  private int offsetOf(FilePosition place) {
    return lines.span(place.line()).start() + place.column() - 1;
  }

  private static List<TextEdit> insert(int at, String inserted) {
    return List.of(new TextEdit(at, at, inserted));
  }
}
