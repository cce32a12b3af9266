package dev.reword.grammar.matchsyntax;

import dev.reword.core.pattern.PatternFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A reading position in a pattern. */
final class MatchSyntaxCursor {
  private static final String OPERATORS = "()[]{}|?*+^!~";

  final String source;
  int position;

  MatchSyntaxCursor(String source) {
    this.source = source;
  }

  int peek() {
    return Text.at(source, position);
  }

  boolean sees(String text) {
    return source.startsWith(text, position);
  }

  /** A matcher for the rest of the pattern, from an offset on. */
  Matcher matcherAt(int offset, Pattern shape) {
    return shape.matcher(source).region(offset, source.length());
  }

  boolean take(String text) {
    boolean there = sees(text);
    position += there ? text.length() : 0;
    return there;
  }

  String takeWhile(IntPredicate test) {
    int start = position;
    position = Text.skip(source, start, source.length(), test);
    return source.substring(start, position);
  }

  void skipSpaces() {
    takeWhile(Characters::isSpace);
  }

  /** Reads up to whitespace or an operator. A backslash makes the next character ordinary. */
  String takeWord() {
    StringBuilder word = new StringBuilder();
    while (position < source.length() && !endsWord()) {
      if (take("\\") && position == source.length()) {
        throw fault("a backslash has nothing after it", position - 1);
      }
      word.append(source.charAt(position++));
    }
    return word.toString();
  }

  /** Moves past the closer of what opened at {@code opening}. */
  void close(String closer, int opening) {
    if (!take(closer)) {
      throw fault("unclosed \"" + source.charAt(opening) + "\"", opening);
    }
  }

  PatternFault fault(String problem, int offset) {
    return new PatternFault(problem, source, offset);
  }

  private boolean endsWord() {
    boolean anchor = sees("$") && !Characters.isDigit(Text.at(source, position + 1));
    return Characters.isSpace(peek()) || OPERATORS.indexOf(peek()) >= 0 || anchor || sees("&&");
  }
}
