package dev.reword.core.rule;

import dev.reword.core.document.MarkupElement;

/**
 * What kind of text a unit is.
 *
 * @param container the name of the {@link MarkupElement} that its block opens, such as {@code h2},
 *     {@code li} or {@code td}; empty for an ordinary paragraph
 * @param key for a value of the front matter, its key; otherwise empty
 * @param extension that of the file, without the dot
 */
public record UnitPlace(Extent extent, String container, String key, String extension) {
  /** The container of a heading whose level is not known. */
  public static final String HEADING = "h";

  /** How much of a document a unit holds. */
  public enum Extent {
    /** A paragraph, heading, item or cell. */
    BLOCK,
    /** A sentence of an ordinary paragraph. */
    SENTENCE,
    LINK,
    STRONG,
    EMPHASIS,
    /** All paragraphs, items and quotes together. */
    BODY,
    /** The whole file as it is typed. */
    SOURCE
  }

  public boolean isHeading() {
    return container.startsWith(HEADING);
  }
}
