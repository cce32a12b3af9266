package dev.reword.core.pattern;

/** A malformed pattern. The message shows it, with a caret at the fault. */
public final class PatternFault extends RuntimeException {
  private final int offset;

  public PatternFault(String problem, String pattern, int offset) {
    super(
        problem
            + " at character "
            + (offset + 1)
            + "\n  "
            + pattern.replace('\n', ' ')
            + "\n  "
            + " ".repeat(offset)
            + "^");
    this.offset = offset;
  }

  public int offset() {
    return offset;
  }
}
