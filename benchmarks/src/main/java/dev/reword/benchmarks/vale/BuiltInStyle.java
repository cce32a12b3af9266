package dev.reword.benchmarks.vale;

import java.util.List;
import java.util.stream.Stream;

/**
 * The style {@code Vale}, with a vocabulary of names that the pages also write in other capitals.
 */
final class BuiltInStyle {
  private static final List<String> NAMES =
      List.of(
          "ASCII Emacs GitHub JavaScript jQuery libFuzzer Linux macOS Unicode UNIX XeLaTeX"
              .split(" "));

  /** Vale mostly finds these inside identifiers such as {@code ts-jest}, where they must stay. */
  private static final List<String> PARTS_OF_IDENTIFIERS =
      List.of("API Babel CSS HTML HTTP Jest Kakoune LaTeX Markdown Python Sphinx URL".split(" "));

  private BuiltInStyle() {}

  static List<String> vocabulary() {
    return Stream.concat(NAMES.stream(), PARTS_OF_IDENTIFIERS.stream()).toList();
  }

  /** Whether a finding is one of the names, or a doubled word. */
  static boolean shouldBeFixed(Alert alert) {
    return switch (alert.rule()) {
      case "Vale.Terms" -> NAMES.stream().anyMatch(alert.text()::equalsIgnoreCase);
      case "Vale.Repetition" -> alert.hasSeveralWords();
      default -> false;
    };
  }

  /** Whether it is any other finding of this style. */
  static boolean mayStay(Alert alert) {
    return alert.rule().startsWith("Vale.") && !shouldBeFixed(alert);
  }
}
