package dev.reword.formats.tree;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds the tree from a YAML parser's events, so that every scalar stays as it was typed. */
final class YamlReader {
  /** A few lines of aliases to aliases can stand for more values than memory holds. */
  private static final int MAX_ALIASED_VALUES = 1_000_000;

  private record Anchored(Node node, long size) {}

  private final String name;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /** The indexes of the code points that take two UTF-16 units. The parser counts each as one. */
  private final List<Integer> surrogatePairs = new ArrayList<>();

  private long written;
  private long aliased;

  private YamlReader(String name, String text) {
    this.name = name;
    for (int at = 0; at < text.length(); at++) {
      if (Character.isHighSurrogate(text.charAt(at))) {
        surrogatePairs.add(at - surrogatePairs.size());
      }
    }
    // One buffer for the whole text: the parser fails where a buffer ends inside an emoji.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
  }

  static Node read(String name, String text) {
    YamlReader reader = new YamlReader(name, text);
    try {
      return reader.document();
    } catch (MarkedYamlEngineException e) {
      String problem = Text.unwrapped(e.getProblem());
      throw new RuleFault(
          reader.placeOf(e.getProblemMark()), "not valid YAML: " + problem + hint(problem, text));
    } catch (ReaderException e) {
      int offset = Math.max(0, text.indexOf(e.getCodePoint()));
      Lines lines = new Lines(text);
      throw new RuleFault(
          new FilePosition(name, lines.lineAt(offset), lines.columnAt(offset)),
          "not valid YAML: it cannot hold the character " + Characters.nameOf(e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw new RuleFault(FilePosition.of(name), "not valid YAML: " + e.getMessage());
    }
  }

  private static String hint(String problem, String text) {
    if (problem.contains("mapping values") && text.contains(":\u00A0")) {
      return " (a colon has a no-break space after it; type a plain one)";
    }
    if (problem.contains("escape")) {
      return " (put text with backslashes in single quotes)";
    }
    return problem.contains("TAB")
        ? " (indent with spaces)"
        : " (check the indentation, and put text with : # { } [ ] or , in quotes)";
  }

  private Node document() {
    Node root = new Node.Scalar("", Node.Style.PLAIN, new FilePosition(name, 1, 1));
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        Node next = node(events.next(), 1);
        if (!root.isNull() && !next.isNull()) {
          throw next.fault("a second YAML document starts here; a rule file holds one");
        }
        root = next.isNull() ? root : next;
      }
    }
    return root;
  }

  private Node node(Event event, int depth) {
    FilePosition place = placeOf(event.getStartMark());
    TreeReader.checkNesting(depth, place);
    if (event instanceof AliasEvent alias) {
      return resolve(alias.getAlias().getValue(), place);
    }
    long before = written++ + aliased;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      Node.Style style = scalar.isPlain() ? Node.Style.PLAIN : Node.Style.QUOTED;
      node =
          new Node.Scalar(
              scalar.getValue(),
              style,
              place,
              scalar.isPlain()
                  && scalar.getEndMark().filter(YamlReader::isBeforeHashedWord).isPresent());
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = new Node.Sequence(items(depth + 1), place);
    } else {
      node = new Node.Mapping(entries(depth + 1), place);
    }
    Anchored anchored = new Anchored(node, written + aliased - before);
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    return node;
  }

  private static boolean isBeforeHashedWord(Mark mark) {
    int[] text = mark.getBuffer();
    int at = mark.getPointer();
    return at + 2 < text.length
        && text[at] == ' '
        && text[at + 1] == '#'
        && Characters.isLetter(text[at + 2]);
  }

  private List<Node> items(int depth) {
    List<Node> items = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      items.add(node(e, depth));
    }
    return items;
  }

  private List<Node.Entry> entries(int depth) {
    List<Node.Entry> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      Node key = node(e, depth);
      Node value = node(events.next(), depth);
      if (key instanceof Node.Scalar s && s.style() == Node.Style.PLAIN && s.value().equals("<<")) {
        merged.addAll(value.oneOrMore());
      } else {
        entries.add(new Node.Entry(key.text(), value, key.place()));
      }
    }
    if (!merged.isEmpty()) {
      merge(merged, entries);
    }
    return entries;
  }

  /** Adds the keys of {@code <<: *defaults} that the mapping does not have itself. */
  private static void merge(List<Node> mappings, List<Node.Entry> entries) {
    Set<String> keys = new HashSet<>();
    entries.forEach(entry -> keys.add(entry.key()));
    for (Node mapping : mappings) {
      for (Node.Entry entry : mapping.mapping().entries()) {
        if (keys.add(entry.key())) {
          entries.add(entry);
        }
      }
    }
  }

  private Node resolve(String alias, FilePosition place) {
    Anchored anchored = anchors.get(alias);
    if (anchored == null) {
      throw new RuleFault(
          place,
          "not valid YAML: no anchor \"" + alias + "\" (put text that starts with * in quotes)");
    }
    aliased += anchored.size;
    if (aliased > MAX_ALIASED_VALUES) {
      throw new RuleFault(
          place, "aliases stand for more than the limit of " + MAX_ALIASED_VALUES + " values");
    }
    return anchored.node;
  }

  private FilePosition placeOf(Optional<Mark> mark) {
    return mark.map(m -> new FilePosition(name, m.getLine() + 1, unitsBefore(m) + 1))
        .orElse(FilePosition.of(name));
  }

  private int unitsBefore(Mark mark) {
    int lineStart = mark.getIndex() - mark.getColumn();
    return mark.getColumn()
        + BinarySearch.firstAtLeast(surrogatePairs, index -> index, mark.getIndex())
        - BinarySearch.firstAtLeast(surrogatePairs, index -> index, lineStart);
  }
}
