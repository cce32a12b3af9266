package dev.reword.core.text;

/** The offsets from {@code start} up to, but not including, {@code end}, in UTF-16 units. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  public String of(String text) {
    return text.substring(start, end);
  }
}
