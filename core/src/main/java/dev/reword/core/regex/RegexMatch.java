package dev.reword.core.regex;

import dev.reword.core.text.Span;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a regular expression and its groups matched. */
public final class RegexMatch implements Captures {
  private final String text;
  private final int[] bounds;

  RegexMatch(String text, int[] bounds) {
    this.text = text;
    this.bounds = bounds;
  }

  public int start() {
    return bounds[0];
  }

  public int end() {
    return bounds[1];
  }

  @Override
  public @Nullable String group(int number) {
    int start = bounds[2 * number];
    return start < 0 ? null : text.substring(start, bounds[2 * number + 1]);
  }

  /** Where a group stands; if it took no part, where the whole match does. */
  public Span span(int number) {
    int first = bounds[2 * number] < 0 ? 0 : 2 * number;
    return new Span(bounds[first], bounds[first + 1]);
  }

  /** The same match in another form of the text, to which {@code offsets} leads. */
  public RegexMatch movedTo(String otherText, IntUnaryOperator offsets) {
    int[] moved = new int[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      moved[i] = bounds[i] < 0 ? bounds[i] : offsets.applyAsInt(bounds[i]);
    }
    return new RegexMatch(otherText, moved);
  }

  @Override
  public String textBefore() {
    return text.substring(0, start());
  }

  @Override
  public String textAfter() {
    return text.substring(end());
  }
}
