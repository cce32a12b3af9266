package dev.reword.core.regex;

import dev.reword.core.text.Characters;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The alternatives of a long list that can start with each character. Safe to share. */
final class ChoiceTable {
  static final int TABLE_SIZE = 128;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Row(int[] steps) {}

  private final int[] steps;
  private final List<@Nullable CharSet> firstCharacters;

  /** Filled on demand. Threads may race, but they all write the same. */
  private final @Nullable Row[] rows = new Row[TABLE_SIZE];

  /** For each alternative, its first step and its first characters, or null for any or none. */
  ChoiceTable(int[] steps, List<@Nullable CharSet> firstCharacters) {
    this.steps = steps;
    this.firstCharacters = firstCharacters;
  }

  /** The first steps of those that are worth trying, in order. The caller must not change it. */
  int[] stepsFor(int c) {
    if (c < 0 || c >= TABLE_SIZE) {
      return select(c);
    }
    Row row = rows[c];
    if (row == null) {
      row = new Row(select(c));
      rows[c] = row;
    }
    return row.steps;
  }

  int size() {
    return steps.length;
  }

  private int[] select(int c) {
    int[] selected = new int[steps.length];
    int count = 0;
    for (int i = 0; i < steps.length; i++) {
      CharSet first = firstCharacters.get(i);
      if (first == null || (c != Characters.NONE && first.contains(c))) {
        selected[count++] = steps[i];
      }
    }
    return Arrays.copyOf(selected, count);
  }
}
