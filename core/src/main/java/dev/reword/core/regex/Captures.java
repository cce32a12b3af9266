package dev.reword.core.regex;

import org.jspecify.annotations.Nullable;

/** The parts of a match that a replacement can refer to. */
public interface Captures {
  /** The text of a group, 0 being the whole match; null if the group took no part. */
  @Nullable String group(int number);

  default String textBefore() {
    return "";
  }

  default String textAfter() {
    return "";
  }
}
