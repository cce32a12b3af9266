package dev.reword.formats.wordtextreplace;

import dev.reword.formats.reading.RegexLiteral;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders the keys of one level, so that a short literal key does not hide a longer one: a new key
 * goes just before the first literal key that it contains, or else to the end.
 *
 * <p>Each key hangs, in a tree, under the one that it was put before. So the place for a new key is
 * found from its own substrings, without going through the whole list.
 */
final class RunningOrder<T> {
  private static final class Slot<T> {
    final @Nullable T item;
    final List<Slot<T>> before = new ArrayList<>();

    /** The position among its siblings of each ancestor, and then its own. */
    final List<Integer> path;

    Slot(@Nullable T item, List<Integer> path) {
      this.item = item;
      this.path = path;
    }

    boolean runsBefore(Slot<T> other) {
      for (int i = 0; i < Math.min(path.size(), other.path.size()); i++) {
        if (!path.get(i).equals(other.path.get(i))) {
          return path.get(i) < other.path.get(i);
        }
      }
      return path.size() > other.path.size();
    }
  }

  private final Slot<T> end = new Slot<>(null, List.of());
  private final Set<String> keys = new HashSet<>();
  private final Map<String, Slot<T>> literals = new HashMap<>();
  private final Set<Integer> literalLengths = new HashSet<>();

  /** Of two items with one key, the first is kept. */
  void add(String key, T item) {
    if (!keys.add(key)) {
      return;
    }
    RegexLiteral regex = RegexLiteral.parse(key);
    Slot<T> next = firstLiteralIn(regex == null ? key : regex.body());
    List<Integer> path = new ArrayList<>(next.path);
    path.add(next.before.size());
    Slot<T> slot = new Slot<>(item, path);
    next.before.add(slot);
    if (regex == null) {
      literals.put(key, slot);
      literalLengths.add(key.length());
    }
  }

  List<T> items() {
    List<T> backwards = new ArrayList<>();
    Deque<Slot<T>> waiting = new ArrayDeque<>(List.of(end));
    while (!waiting.isEmpty()) {
      Slot<T> slot = waiting.pop();
      if (slot.item != null) {
        backwards.add(slot.item);
      }
      slot.before.forEach(waiting::push);
    }
    Collections.reverse(backwards);
    return backwards;
  }

  private Slot<T> firstLiteralIn(String text) {
    Slot<T> first = end;
    for (int length : literalLengths) {
      for (int start = 0; start + length <= text.length(); start++) {
        Slot<T> found = literals.get(text.substring(start, start + length));
        first = found != null && found.runsBefore(first) ? found : first;
      }
    }
    return first;
  }
}
