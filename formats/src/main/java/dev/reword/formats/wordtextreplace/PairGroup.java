package dev.reword.formats.wordtextreplace;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An object of the tree, and the reading of the file that it stands in. */
record PairGroup(Node.Mapping mapping, ReadingContext context) {
  static final Set<String> MARKERS = Set.of("__urls", "__include", "__level", "__config");

  private static final long ARRAY_INDEX_LIMIT = 0xFFFF_FFFFL;

  /** The members that are no markers, as a JavaScript object holds them. */
  Map<String, Node.Entry> members() {
    Map<String, Node.Entry> members = inScriptOrder(byName(mapping));
    members.keySet().removeAll(MARKERS);
    return members;
  }

  static boolean isPair(Node.Entry member) {
    return !member.key().isEmpty()
        && (member.value().isText() || member.value() instanceof Node.Sequence);
  }

  /** A repeated name keeps its first position and takes its last value. */
  static Map<String, Node.Entry> byName(Node.Mapping mapping) {
    Map<String, Node.Entry> members = new LinkedHashMap<>();
    mapping.entries().forEach(entry -> members.put(entry.key(), entry));
    return members;
  }

  /** JavaScript puts the names that are array indexes first, in numeric order. */
  static <T> Map<String, T> inScriptOrder(Map<String, T> members) {
    List<String> indexes = new ArrayList<>(members.keySet());
    indexes.removeIf(name -> !isArrayIndex(name));
    indexes.sort(Comparator.comparingLong(Long::parseLong));
    Map<String, T> ordered = new LinkedHashMap<>();
    indexes.forEach(name -> ordered.put(name, members.get(name)));
    ordered.putAll(members);
    return ordered;
  }

  /** All groups below this one. Of several with one name, the one that closes last is kept. */
  Map<String, PairGroup> descendants() {
    Map<String, PairGroup> named = new HashMap<>();
    for (Node.Entry member : members().values()) {
      if (member.value() instanceof Node.Mapping inner) {
        PairGroup group = new PairGroup(inner, context);
        named.putAll(group.descendants());
        named.put(member.key(), group);
      }
    }
    return named;
  }

  /** The same for every way of reaching this group. */
  String identity() {
    return context.file().identity()
        + ":"
        + mapping.place().line()
        + ":"
        + mapping.place().column();
  }

  private static boolean isArrayIndex(String name) {
    return !name.isEmpty()
        && name.length() <= 10
        && Text.all(name, Characters::isAsciiDigit)
        && (name.equals("0") || !name.startsWith("0"))
        && Long.parseLong(name) < ARRAY_INDEX_LIMIT;
  }
}
