package dev.reword.links;

import dev.reword.core.anchor.PlacedLink;
import dev.reword.core.document.DocumentReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The links of the sources that have been parsed for them. The check of a document and the index
 * both ask, in either order. Safe to share.
 */
public final class LinkCache {
  /** The name settles the type, and the rest tells versions apart without keeping their text. */
  private record Key(String name, int length, int hash) {}

  private final Map<Key, List<PlacedLink>> known = new ConcurrentHashMap<>();

  List<PlacedLink> linksIn(String source, DocumentReader reader, String name) {
    return known.computeIfAbsent(
        new Key(name, source.length(), source.hashCode()),
        absent -> PlacedLink.allIn(source, reader, name));
  }
}
