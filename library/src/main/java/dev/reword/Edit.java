package dev.reword;

/**
 * A change to a document's source. Offsets count UTF-16 units from 0, after any byte order mark.
 *
 * @param start where the old source starts
 * @param end just after the old source; equal to {@code start} for an insertion
 * @param text the new source, escaped for the document's markup
 */
public record Edit(int start, int end, String text) {}
