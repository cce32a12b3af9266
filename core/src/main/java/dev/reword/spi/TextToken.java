package dev.reword.spi;

import org.jspecify.annotations.Nullable;

/**
 * A piece of text as a {@link Transform} sees it. Joined, the tokens give the text.
 *
 * @param isProtected whether it must stay as it is, and where it is
 * @param pos the part of speech with which it was generated, such as {@code noun}; else null
 * @param place the position of the input token whose place, and so whose markup, it has; {@link
 *     #NEW} for none
 */
public record TextToken(
    Type type, String value, boolean isProtected, @Nullable String pos, int place) {
  /** The place of a token that a transform adds. */
  public static final int NEW = -1;

  /** The kinds of token. */
  public enum Type {
    WORD,
    NUMBER,
    WHITESPACE,
    PUNCT,
    SYMBOL
  }

  /** Text to add, which later steps leave alone. */
  public static TextToken added(String value) {
    return new TextToken(Type.SYMBOL, value, true, null, NEW);
  }

  /** Whether this is a word that may be changed. */
  public boolean isOpenWord() {
    return type == Type.WORD && !isProtected;
  }

  /** This token with other text. */
  public TextToken withValue(String newValue) {
    return new TextToken(type, newValue, isProtected, pos, place);
  }

  /** This token in the place of another. */
  public TextToken inPlaceOf(TextToken other) {
    return new TextToken(type, value, isProtected, pos, other.place);
  }
}
