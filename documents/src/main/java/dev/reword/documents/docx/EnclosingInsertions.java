package dev.reword.documents.docx;

import dev.reword.documents.xml.XmlScanner;

/**
 * The tracked insertions and moves that hold a place in a paragraph.
 *
 * @param startTags what opens them again, the outermost first
 * @param endTags what closes them, the innermost first
 * @param canBeSplit false if another element, such as a content control, stands between them and
 *     the place, and would be cut in two with them
 */
record EnclosingInsertions(String startTags, String endTags, boolean canBeSplit) {
  static final EnclosingInsertions NONE = new EnclosingInsertions("", "", true);

  private static final EnclosingInsertions UNSPLITTABLE = new EnclosingInsertions("", "", false);

  /** Word nests at most a move and an insertion. Each split repeats all their tags. */
  private static final int LONGEST_START_TAGS = 4096;

  /** Those around the content of the element on whose start tag the scanner stands. */
  EnclosingInsertions inside(XmlScanner xml, String source) {
    return switch (xml.localName()) {
      // The paragraphs of a text box have revisions of their own.
      case "p" -> NONE;
      case "ins", "moveTo" ->
          canBeSplit && startTags.length() < LONGEST_START_TAGS
              ? new EnclosingInsertions(
                  startTags + source.substring(xml.start(), xml.end()),
                  "</" + xml.name() + ">" + endTags,
                  true)
              : UNSPLITTABLE;
      default -> equals(NONE) ? NONE : UNSPLITTABLE;
    };
  }
}
