package dev.reword.core.document;

/** A kind of text that a {@link Scope} may leave alone. */
public enum Zone {
  /** No prose for any rule: code, math, an image, the place where a non-inline element starts. */
  OPAQUE,
  /** Text to be taken literally: a variable, a menu's options, {@code translate="no"}. */
  LITERAL
}
