package dev.reword.core.regex;

/** A pattern that is not a valid regular expression. */
public final class RegexSyntaxException extends RuntimeException {
  RegexSyntaxException(String problem, int offset) {
    super(problem + " at character " + (offset + 1));
  }
}
