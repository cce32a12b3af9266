package dev.reword.core.rule;

/** A position in a rule file. Line and column count from 1; 0 stands for the file as a whole. */
public record FilePosition(String file, int line, int column) {
  public static FilePosition of(String file) {
    return new FilePosition(file, 0, 0);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
