package dev.reword;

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
}
