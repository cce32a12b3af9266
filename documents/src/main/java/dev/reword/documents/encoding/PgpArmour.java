package dev.reword.documents.encoding;

import dev.reword.core.text.Text;
import java.util.List;

/** Tells PGP's keys, signatures and messages from AsciiDoc, which shares the extension asc. */
public final class PgpArmour {
  private static final String OPENING = "-----BEGIN PGP ";

  /** What opens a title, a listing or the like in AsciiDoc. */
  private static final List<String> MARKUP =
      List.of("= ", "==", "----", "....", "```", "////", "++++", "****", "____");

  private PgpArmour() {}

  /**
   * Whether a text is armour, perhaps after a description of its keys. A document that quotes
   * armour has markup before it.
   */
  public static boolean isIn(String text) {
    if (!text.contains(OPENING)) {
      return false;
    }
    return text.substring(Text.byteOrderMarkLength(text))
        .lines()
        .filter(line -> MARKUP.stream().anyMatch(line::startsWith))
        .findFirst()
        .filter(line -> line.startsWith(OPENING))
        .isPresent();
  }
}
