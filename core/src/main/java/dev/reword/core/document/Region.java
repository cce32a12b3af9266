package dev.reword.core.document;

/**
 * A stretch of a block's text that lies in a zone.
 *
 * @param classes for {@link Zone#CLASSED}, the value of the {@code class} attribute
 */
public record Region(int start, int end, Zone zone, String classes) {
  public Region(int start, int end, Zone zone) {
    this(start, end, zone, "");
  }
}
