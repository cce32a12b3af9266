package dev.reword.core.document;

/**
 * A stretch of a block's text that lies in a zone.
 *
 * @param value for {@link Zone#CLASSED}, that of the {@code class} attribute; for {@link
 *     Zone#LANGUAGE}, the language tag; for {@link Zone#ANCHOR} and {@link Zone#QUOTABLE_TITLE},
 *     the title
 */
public record Region(int start, int end, Zone zone, String value) {
  public Region(int start, int end, Zone zone) {
    this(start, end, zone, "");
  }
}
