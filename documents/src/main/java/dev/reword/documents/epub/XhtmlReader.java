package dev.reword.documents.epub;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.HtmlBlockCollector;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.PageSetup;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.html.HtmlWriter;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the XML of a book, and keeps it well-formed. */
enum XhtmlReader implements DocumentReader, MarkupWriter {
  CONTENT,
  /** The table of contents of EPUB 2, whose labels can hold no elements. */
  NCX;

  @Override
  public Document read(String source) {
    HtmlBlockCollector reading = new HtmlBlockCollector(source, this);
    List<IgnoreComments.Comment> comments = new ArrayList<>();
    int depth = 0;
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      switch (xml.step()) {
        case START -> {
          depth++;
          reading.enter(
              this == NCX ? "option" : Text.lower(xml.localName()), xml.attributes()::get);
        }
        case END -> {
          depth--;
          reading.leave();
        }
        case TEXT -> {
          if (depth > 0) {
            reading.addText(
                xml.start(), xml.end(), XmlText.decodings(source, xml.start(), xml.end()));
          }
        }
        case COMMENT ->
            comments.add(
                new IgnoreComments.Comment(
                    source.substring(xml.start(), xml.end()).replaceAll("^<!--|-->$", ""),
                    xml.start(),
                    xml.end()));
        case CDATA -> reading.addObject();
        case OTHER -> {}
      }
    }
    return new Document(reading.finish(), new IgnoreComments(source, comments));
  }

  /** Only the style sheet: a book has no base address, and its scripts are declared elsewhere. */
  @Override
  public List<TextEdit> setUp(String source, PageSetup setup) {
    int headEnd = this == CONTENT && !setup.css().isEmpty() ? source.indexOf("</head>") : -1;
    String style = "<style type=\"text/css\">" + HtmlEscaper.escape(setup.css()) + "</style>";
    return headEnd < 0 || source.contains(style)
        ? List.of()
        : List.of(new TextEdit(headEnd, headEnd, style));
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    return XmlText.canMake(changes, block) ? HtmlWriter.DOCUMENT.write(block, changes) : null;
  }

  @Override
  public boolean hasElements() {
    return true;
  }
}
