package dev.reword.documents.epub;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.HtmlBlockCollector;
import dev.reword.core.document.HtmlElements;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.html.HtmlAttributes;
import dev.reword.documents.html.HtmlWriter;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.xml.XmlAttributeText;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the XML of a book, and keeps it well-formed.
 *
 * @param isNcx whether it is for the table of contents of EPUB 2, whose labels can hold no elements
 */
record XhtmlReader(boolean isNcx, Set<ExtraText> extra) implements DocumentReader, MarkupWriter {
  static final XhtmlReader CONTENT = new XhtmlReader(/* isNcx= */ false, Set.of());
  static final XhtmlReader NCX = new XhtmlReader(/* isNcx= */ true, Set.of());

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new XhtmlReader(isNcx, extra);
  }

  @Override
  public Document read(String source) {
    HtmlBlockCollector reading = new HtmlBlockCollector(source, this);
    List<IgnoreComments.Comment> comments = new ArrayList<>();
    List<Block> attributeBlocks = new ArrayList<>();
    OutlineCollector outline = OutlineCollector.of(extra);
    int depth = 0;
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      switch (xml.step()) {
        case START -> {
          depth++;
          if (extra.contains(ExtraText.ALT)) {
            addAttributes(source, xml, reading, attributeBlocks, outline);
          }
          if (outline.isWanted() && !HtmlElements.isVoid(Text.lower(xml.localName()))) {
            outline.open(
                Text.lower(xml.localName()),
                xml.attributes().getOrDefault("class", ""),
                xml.start());
          }
          reading.enter(isNcx ? "option" : Text.lower(xml.localName()), xml.attributes()::get);
        }
        case END -> {
          depth--;
          reading.leave();
          if (outline.isWanted()) {
            outline.close(Text.lower(xml.localName()), xml.end());
          }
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
    List<Block> blocks = new ArrayList<>(reading.finish());
    blocks.addAll(attributeBlocks);
    return new Document(
        blocks,
        new IgnoreComments(source, comments),
        SourceLayout.FREE,
        outline.build(source, blocks));
  }

  private static void addAttributes(
      String source,
      XmlScanner xml,
      HtmlBlockCollector around,
      List<Block> blocks,
      OutlineCollector outline) {
    Map<String, String> attributes = xml.attributes();
    if (HtmlAttributes.areLiteral(attributes::get, around.zones())) {
      return;
    }
    String element = Text.lower(xml.localName());
    xml.attributePlaces()
        .forEach(
            (name, value) -> {
              if (value.length() > 0 && HtmlAttributes.isProse(element, name, value.of(source))) {
                BlockBuilder block = XmlAttributeText.read(source, value);
                block.markLanguage(
                    0, HtmlElements.languageInside(attributes::get, around.language()));
                blocks.add(block.build(XmlAttributeText.WRITER));
                outline.add(
                    name.equals("alt") ? MarkupElement.ALT : MarkupElement.LABEL,
                    value.start(),
                    value.end());
              }
            });
  }

  /** Only the style sheet: a book has no base address, and its scripts are declared elsewhere. */
  @Override
  public List<TextEdit> setUp(String source, PageSetup setup) {
    int headEnd = !isNcx && !setup.css().isEmpty() ? source.indexOf("</head>") : -1;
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
