package dev.reword.core.document;

import org.jspecify.annotations.Nullable;

/**
 * A link that may point to a heading.
 *
 * @param path the document that it names, as written; empty for its own, and null if it may be any
 * @param fragment the anchor or the title that it names, with its escapes decoded
 * @param start where it stands in its source
 * @param isWordForWord whether it leads only to a title that is written just as the fragment is,
 *     apart from case
 */
public record SectionLink(
    @Nullable String path, String fragment, int start, boolean isWordForWord) {
  /** A link that fits any title with the letters and digits of its fragment. */
  public SectionLink(@Nullable String path, String fragment, int start) {
    this(path, fragment, start, /* isWordForWord= */ false);
  }
}
