package dev.reword.documents.markdown.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of the source that a construct has recognised.
 *
 * @param protectedEnd where what it keeps from rules ends, which may lie past its own end
 * @param comment what it says, if it is a comment; else empty
 */
public record SiteMarkup(Kind kind, int start, int end, int protectedEnd, String comment) {
  /** What a reader sees in its place. */
  public enum Kind {
    /** Something that is not prose, such as a formula. */
    OBJECT,
    /** Nothing. */
    HIDDEN,
    /** Nothing, and it gives its heading an id. */
    ID,
    /** What the tag of a component or element shows. */
    TAG
  }

  /** Null if {@code end} is negative, as that of a failed search is. */
  static @Nullable SiteMarkup of(Kind kind, int start, int end) {
    return end < 0 ? null : new SiteMarkup(kind, start, end, end, "");
  }

  static @Nullable SiteMarkup object(int start, int end) {
    return of(Kind.OBJECT, start, end);
  }

  static SiteMarkup comment(int start, int end, String text) {
    return new SiteMarkup(Kind.HIDDEN, start, end, end, text);
  }
}
