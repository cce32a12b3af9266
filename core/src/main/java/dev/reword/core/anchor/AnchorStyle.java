package dev.reword.core.anchor;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** What a family of tools makes of the spaces and punctuation in a title. */
enum AnchorStyle {
  /** GitHub, Docusaurus, Hugo and Jekyll. */
  GITHUB("", "-_", false),
  /** MkDocs. */
  PYTHON_MARKDOWN("-", "_", true),
  PANDOC("", "-_.", true),
  ASCIIDOCTOR("-_.", "", true),
  /** Sphinx, docutils and VitePress. */
  DOCUTILS("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~", "", true);

  /** The marks that divide words as a space does. Those that are not kept either are dropped. */
  private final String dividing;

  private final String kept;
  private final boolean joinsGaps;

  AnchorStyle(String dividing, String kept, boolean joinsGaps) {
    this.dividing = dividing;
    this.kept = kept;
    this.joinsGaps = joinsGaps;
  }

  /**
   * Whether two titles with the same letters have different anchors. The fragment of a link to the
   * first shows which tools may build the site; if it fits none exactly, any may.
   */
  static boolean differ(String before, String after, String fragment) {
    String written = Text.lower(fragment).replace('_', '-');
    String sought = written.substring(Text.skip(written, 0, written.length(), c -> c == '-'));
    boolean isKnown = false;
    boolean anyDiffers = false;
    for (AnchorStyle style : values()) {
      String anchor = style.anchorOf(before);
      boolean differs = !anchor.equals(style.anchorOf(after));
      boolean fits = anchor.replace('_', '-').equals(sought);
      if (fits && differs) {
        return true;
      }
      isKnown |= fits;
      anyDiffers |= differs;
    }
    return anyDiffers && !isKnown;
  }

  private String anchorOf(String title) {
    String text = Text.lower(Text.trim(title));
    StringBuilder anchor = new StringBuilder();
    int gaps = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(Text.at(text, at))) {
      int c = Text.at(text, at);
      if (Characters.isSpace(c) || dividing.indexOf(c) >= 0) {
        gaps = joinsGaps ? Math.min(1, anchor.length()) : gaps + 1;
      } else if (Characters.isLetterOrDigit(c) || Characters.isMark(c) || kept.indexOf(c) >= 0) {
        anchor.append("-".repeat(gaps)).appendCodePoint(c);
        gaps = 0;
      }
    }
    return anchor.append("-".repeat(joinsGaps ? 0 : gaps)).toString();
  }
}
