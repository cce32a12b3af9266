package dev.reword.documents.asciidoc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** The markers of the lists that the current line lies in. */
final class OpenLists {
  private final Deque<String> innermostFirst = new ArrayDeque<>(0);
  private final Set<String> markers = new HashSet<>();

  /** An item either goes on with an open list, and ends those inside it, or starts one. */
  void addItem(String marker) {
    if (markers.add(marker)) {
      innermostFirst.push(marker);
    }
    while (!marker.equals(innermostFirst.peek())) {
      markers.remove(innermostFirst.pop());
    }
  }

  boolean has(String marker) {
    return markers.contains(marker);
  }

  boolean isEmpty() {
    return markers.isEmpty();
  }

  void close() {
    while (!innermostFirst.isEmpty()) {
      markers.remove(innermostFirst.pop());
    }
  }
}
