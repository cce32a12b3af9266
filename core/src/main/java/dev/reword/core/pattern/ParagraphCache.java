package dev.reword.core.pattern;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what has been worked out about one paragraph, so that all patterns share it. */
public final class ParagraphCache {
  private final Map<Class<?>, Object> kept = new HashMap<>();

  public <T> T get(Class<T> type, Supplier<T> first) {
    // Not computeIfAbsent, since working one thing out may ask for another.
    if (!kept.containsKey(type)) {
      kept.put(type, first.get());
    }
    return type.cast(kept.get(type));
  }
}
