package dev.reword.documents.xml;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Reads and writes the character data of XML. */
public final class XmlText {
  public static final String CDATA_START = "<![CDATA[";
  public static final String CDATA_END = "]]>";

  private static final Pattern SPECIAL = Pattern.compile("&#?[\\w.:-]{1,40};|\r\n?");

  private XmlText() {}

  /**
   * The references and line ends of a stretch. An entity that only a DTD could explain is not
   * prose.
   */
  public static List<TextEdit> decodings(String xml, int start, int end) {
    List<TextEdit> decodings = new ArrayList<>(0);
    for (Matcher special = SPECIAL.matcher(xml).region(start, end); special.find(); ) {
      String written = special.group();
      String decoded = written.charAt(0) == '\r' ? "\n" : Parser.unescapeEntities(written, true);
      boolean known = decoded.length() <= 2 && !decoded.equals(written);
      decodings.add(
          new TextEdit(
              special.start(),
              special.end(),
              known || decoded.equals("\n") ? decoded : String.valueOf(Characters.OBJECT)));
    }
    return decodings;
  }

  public static String decode(String written) {
    return written.indexOf('&') < 0
        ? written
        : TextEdit.splice(written, decodings(written, 0, written.length()));
  }

  /** Whether XML can hold all that the changes write, and they leave all that is not prose. */
  public static boolean canMake(List<BlockEdit> changes, Block block) {
    return changes.stream()
        .allMatch(
            change ->
                Text.all(change.text(), XmlText::isAllowed)
                    && Text.skip(
                            block.text(), change.start(), change.end(), c -> c != Characters.OBJECT)
                        == change.end());
  }

  private static boolean isAllowed(int c) {
    return (c >= ' ' || c == '\t' || Characters.isLineBreak(c))
        && c != 0xFFFE
        && c != 0xFFFF
        && Character.getType(c) != Character.SURROGATE;
  }
}
