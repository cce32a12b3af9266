package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

/** Shorthand for tests. */
final class Rewriting {
  private Rewriting() {}

  /** A rewriter for rules in YAML's flow style, without the brackets of their list. */
  static Rewriter rules(String rules) {
    return Rewriter.of(Rules.parse("rules: [" + rules + "]"));
  }

  static Rewriter replacing(String find, String replace) {
    return rules("{find: " + quoted(find) + ", replace: " + quoted(replace) + "}");
  }

  static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** Tables write a line break as a pilcrow. */
  static String lines(String cell) {
    return cell.replace('¶', '\n');
  }

  /** Asserts the result for a document as given, and again with CRLF line ends. */
  static void assertRewrites(Rewriter rewriter, DocumentType type, String input, String expected) {
    assertThat(rewriter.apply(lines(input), type)).isEqualTo(lines(expected));
    assertThat(rewriter.apply(input.replace("¶", "\r\n"), type))
        .isEqualTo(expected.replace("¶", "\r\n"));
  }
}
