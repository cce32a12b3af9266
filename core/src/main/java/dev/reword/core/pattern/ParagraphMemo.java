package dev.reword.core.pattern;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what has been worked out about one paragraph, so that all patterns share it. */
public final class ParagraphMemo {
  private final Map<Class<?>, Object> kept = new HashMap<>();

  public <T> T get(Class<T> type, Supplier<T> first) {
    return type.cast(kept.computeIfAbsent(type, key -> first.get()));
  }
}
