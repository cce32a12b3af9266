package dev.reword.documents.docx;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the paragraphs of SmartArt and charts. A chart's formulas and cached cell values stand
 * outside any paragraph, and so are not read.
 */
enum DrawingTextReader implements DocumentReader, MarkupWriter {
  INSTANCE;

  @Override
  public Document read(String source) {
    List<Block> blocks = new ArrayList<>();
    int fallbacks = 0;
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      boolean starts = xml.step() == XmlScanner.Step.START;
      if (starts && xml.localName().equals("p")) {
        BlockBuilder block = paragraph(xml, source);
        if (fallbacks > 0) {
          block.mark(0, Zone.FALLBACK_COPY);
        }
        if (block.hasProse()) {
          blocks.add(block.build(this));
        }
      } else if (xml.localName().equals("Fallback")) {
        fallbacks += starts ? 1 : xml.step() == XmlScanner.Step.END ? -1 : 0;
      }
    }
    return new Document(blocks, IgnoreComments.NONE);
  }

  /** Reads from the start tag of a paragraph to its end tag. */
  private static BlockBuilder paragraph(XmlScanner xml, String source) {
    BlockBuilder block = new BlockBuilder(source);
    boolean inText = false;
    while (xml.next() && !(xml.step() == XmlScanner.Step.END && xml.localName().equals("p"))) {
      if (xml.step() == XmlScanner.Step.START) {
        inText = xml.localName().equals("t");
        switch (xml.localName()) {
          case "br" -> block.addBreak(' ');
          // The program fills a field in; the other two hold a formula.
          case "fld", "m", "AlternateContent" -> {
            block.addObject();
            xml.skipElement();
          }
          default -> {}
        }
      } else if (xml.step() == XmlScanner.Step.END) {
        inText = false;
      } else if (inText && xml.step() == XmlScanner.Step.TEXT) {
        block.addSource(xml.start(), xml.end(), XmlText.decodings(source, xml.start(), xml.end()));
      } else if (inText) {
        block.addObject();
      }
    }
    return block;
  }

  @Override
  public boolean isSourceTyped() {
    return false;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (!XmlText.canMake(changes, block)) {
      return null;
    }
    List<TextEdit> edits = EditPlacement.of(block, changes);
    edits.replaceAll(edit -> edit.withText(HtmlEscaper.escape(edit.text())));
    // A run of a drawing cannot hold a line break.
    boolean breaksLine =
        edits.stream().anyMatch(edit -> Text.any(edit.text(), Characters::isLineBreak));
    return breaksLine ? null : edits;
  }
}
