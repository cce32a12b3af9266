package dev.reword.documents.office;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlText;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into the runs of a DrawingML paragraph.
 *
 * @param cdataEnds where the content of each CDATA section ends, by where it starts
 */
record DrawingTextWriter(NavigableMap<Integer, Integer> cdataEnds) implements MarkupWriter {
  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (!XmlText.canMake(changes, block)) {
      return null;
    }
    List<TextEdit> edits = EditPlacement.of(block, changes);
    // A run of a drawing cannot hold a line break.
    if (edits.stream().anyMatch(edit -> Text.any(edit.text(), Characters::isLineBreak))) {
      return null;
    }
    edits.replaceAll(edit -> edit.withText(asXml(edit, block.source())));
    return edits;
  }

  /** A CDATA section is interrupted for text that is, or could come to be, markup. */
  private String asXml(TextEdit edit, String source) {
    String escaped = HtmlEscaper.escape(edit.text());
    Map.Entry<Integer, Integer> cdata = cdataEnds.floorEntry(edit.start());
    if (cdata == null || edit.start() > cdata.getValue()) {
      return escaped;
    }
    boolean isPlain =
        escaped.equals(edit.text())
            && escaped.indexOf(']') < 0
            && Text.before(source, edit.start()) != ']';
    return isPlain ? escaped : XmlText.CDATA_END + escaped + XmlText.CDATA_START;
  }
}
