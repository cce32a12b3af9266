package dev.reword.documents.xml;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes prose that stands in the value of an attribute. */
public enum XmlAttributeText implements MarkupWriter {
  WRITER;

  /** A value as a block, to be built with {@link #WRITER}. */
  public static BlockBuilder read(String xml, Span value) {
    BlockBuilder block = new BlockBuilder(xml);
    block.addSource(value.start(), value.end(), XmlText.decodings(xml, value.start(), value.end()));
    return block;
  }

  /** Those of the edits, which are in order, that are not to the value of an attribute. */
  public static List<TextEdit> editsOutsideTags(String source, List<TextEdit> edits) {
    List<TextEdit> outside = new ArrayList<>();
    XmlScanner xml = new XmlScanner(source);
    boolean more = true;
    for (TextEdit edit : edits) {
      while (more && xml.end() <= edit.start()) {
        more = xml.next();
      }
      if (!xml.isInStartTag(edit.start())) {
        outside.add(edit);
      }
    }
    return outside;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    if (!XmlText.canMake(changes, block)) {
      return null;
    }
    boolean inApostrophes = block.source().charAt(block.map().sourceStart(0) - 1) == '\'';
    List<TextEdit> edits = EditPlacement.of(block, changes);
    edits.replaceAll(edit -> edit.withText(escape(edit.text(), inApostrophes)));
    return edits;
  }

  /** A parser reads a tab or a line break in a value as a space, unless it is a reference. */
  private static String escape(String text, boolean inApostrophes) {
    String escaped =
        HtmlEscaper.escape(text)
            .replace("\t", "&#9;")
            .replace("\n", "&#10;")
            .replace("\r", "&#13;");
    return inApostrophes ? escaped.replace("'", "&#39;") : escaped.replace("\"", "&quot;");
  }
}
