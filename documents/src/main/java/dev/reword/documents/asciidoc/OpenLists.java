package dev.reword.documents.asciidoc;

import static java.util.Objects.requireNonNull;

import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The markers of the lists that the current line lies in. It ends their items in the outline. */
final class OpenLists {
  /** The last item of an open list, with the roles of that list. */
  private record Item(int start, String roles) {}

  private final OutlineCollector outline;
  private final Deque<String> innermostFirst = new ArrayDeque<>(0);
  private final Map<String, Item> items = new HashMap<>();

  OpenLists(OutlineCollector outline) {
    this.outline = outline;
  }

  /** An item either goes on with an open list, and ends those inside it, or starts one. */
  void addItem(String marker, int start, String roles) {
    Item previous = items.get(marker);
    if (previous == null) {
      innermostFirst.push(marker);
    } else {
      outline.closeFrom(previous.start, start);
    }
    items.put(marker, new Item(start, previous == null ? roles : previous.roles));
    while (!marker.equals(innermostFirst.peek())) {
      items.remove(innermostFirst.pop());
    }
  }

  /** The roles of the innermost list. */
  String roles() {
    return requireNonNull(items.get(innermostFirst.element())).roles;
  }

  boolean has(String marker) {
    return items.containsKey(marker);
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /** Ends all lists at an offset in the source. */
  void close(int end) {
    while (!innermostFirst.isEmpty()) {
      outline.closeFrom(requireNonNull(items.remove(innermostFirst.pop())).start, end);
    }
  }
}
