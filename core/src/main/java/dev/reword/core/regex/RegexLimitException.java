package dev.reword.core.regex;

/** A search that was stopped because it took too many steps or too much memory. */
public final class RegexLimitException extends RuntimeException {
  RegexLimitException(String message) {
    super(message);
  }
}
