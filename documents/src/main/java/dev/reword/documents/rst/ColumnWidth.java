package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;

/** Counts columns as docutils does, which is how titles and tables are measured. */
final class ColumnWidth {
  private static final int TAB_STOP = 8;

  /** The mark of the highest combining class, behind which normalisation lets no other stand. */
  private static final String LAST_MARK = "\u0345";

  /** Unicode's East Asian Width is W or F for these. The JDK does not know that property. */
  private static final BitSet WIDE =
      codePoints(
          """
          1100-115F 231A-231B 2329-232A 23E9-23EC 23F0 23F3 25FD-25FE 2614-2615 2648-2653 267F 2693
          26A1 26AA-26AB 26BD-26BE 26C4-26C5 26CE 26D4 26EA 26F2-26F3 26F5 26FA 26FD 2705 270A-270B
          2728 274C 274E 2753-2755 2757 2795-2797 27B0 27BF 2B1B-2B1C 2B50 2B55 2E80-303E 3041-3247
          3250-4DBF 4E00-A4C6 A960-A97C AC00-D7A3 F900-FAFF FE10-FE19 FE30-FE6B FF01-FF60 FFE0-FFE6
          16FE0-1B2FB 1F004 1F0CF 1F18E 1F191-1F19A 1F200-1F320 1F32D-1F335 1F337-1F37C 1F37E-1F393
          1F3A0-1F3CA 1F3CF-1F3D3 1F3E0-1F3F0 1F3F4 1F3F8-1F43E 1F440 1F442-1F4FC 1F4FF-1F53D
          1F54B-1F54E 1F550-1F567 1F57A 1F595-1F596 1F5A4 1F5FB-1F64F 1F680-1F6C5 1F6CC 1F6D0-1F6D2
          1F6D5-1F6DF 1F6EB-1F6EC 1F6F4-1F6FC 1F7E0-1F7F0 1F90C-1F93A 1F93C-1F945 1F947-1F9FF
          1FA70-1FAFF 20000-3FFFD
          """);

  private ColumnWidth() {}

  /** The column after a character that stands in {@code column}. */
  static int advance(int column, int c) {
    if (c < 0x300) {
      return c == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + 1;
    }
    return column + (WIDE.get(c) ? 2 : 1) - (isCombining(c) ? 1 : 0);
  }

  /** The column after a stretch of text that starts in {@code column}. */
  static int advance(int column, String text, int start, int end) {
    int reached = column;
    for (int at = start; at < end; ) {
      int c = text.codePointAt(at);
      reached = advance(reached, c);
      at += Character.charCount(c);
    }
    return reached;
  }

  static int of(String text) {
    return advance(0, text, 0, text.length());
  }

  /** By how many columns an edit lengthens its line, if there is no tab in it. */
  static int growth(String source, TextEdit edit) {
    return of(edit.text()) - advance(0, source, edit.start(), edit.end());
  }

  /** Whether {@code c} has a combining class. The vowel signs of many scripts have none. */
  static boolean isCombining(int c) {
    return Characters.isMark(c)
        && (c == LAST_MARK.charAt(0)
            || !Normalizer.normalize(LAST_MARK + Character.toString(c), Normalizer.Form.NFD)
                .startsWith(LAST_MARK));
  }

  private static BitSet codePoints(String ranges) {
    BitSet set = new BitSet();
    for (String range : Text.wordSet(ranges)) {
      List<String> ends = Text.split(range, '-');
      set.set(
          Integer.parseInt(ends.get(0), 16), Integer.parseInt(ends.get(ends.size() - 1), 16) + 1);
    }
    return set;
  }
}
