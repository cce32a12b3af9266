package dev.reword.documents.xml;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes prose that is all the content of an element, such as a title. */
public enum XmlElementText implements MarkupWriter {
  WRITER;

  /** Reads from a start tag to its end tag. The block is to be built with {@link #WRITER}. */
  public static BlockBuilder read(String source, XmlScanner xml) {
    BlockBuilder block = new BlockBuilder(source);
    while (xml.next() && xml.step() != XmlScanner.Step.END) {
      if (xml.step() == XmlScanner.Step.TEXT) {
        block.addSource(xml.start(), xml.end(), XmlText.decodings(source, xml.start(), xml.end()));
        continue;
      }
      block.addObject();
      if (xml.step() == XmlScanner.Step.START) {
        xml.skipElement();
      }
    }
    return block;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (!XmlText.canMake(changes, block)) {
      return null;
    }
    List<TextEdit> edits = EditPlacement.of(block, changes);
    edits.replaceAll(edit -> edit.withText(HtmlEscaper.escape(edit.text())));
    return edits;
  }
}
