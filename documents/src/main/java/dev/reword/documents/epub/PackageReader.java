package dev.reword.documents.epub;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Region;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Text;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.xml.XmlElementText;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the title and the description of a book, if its front matter is asked for. */
record PackageReader(Set<ExtraText> extra) implements DocumentReader {
  /** Tags and references that are escaped once more. Many descriptions are HTML. */
  private static final Pattern ESCAPED_HTML =
      Pattern.compile("</?[A-Za-z][^<>]*+>|<!--[^<>]*+>|&#?\\w++;");

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new PackageReader(extra);
  }

  @Override
  public Document read(String source) {
    List<Block> blocks = new ArrayList<>();
    OutlineCollector outline = OutlineCollector.of(extra);
    boolean readsFrontMatter = extra.contains(ExtraText.FRONT_MATTER);
    for (XmlScanner xml = new XmlScanner(source); readsFrontMatter && xml.next(); ) {
      String name = xml.step() == XmlScanner.Step.START ? Text.lower(xml.localName()) : "";
      if (name.equals("title") || name.equals("description")) {
        String language = xml.attributes().getOrDefault("lang", "");
        int start = xml.start();
        BlockBuilder block = XmlElementText.read(source, xml);
        outline.add(MarkupElement.FRONT_MATTER, name, start, xml.end());
        block.markLanguage(0, language);
        if (block.hasProse()) {
          blocks.add(withoutHtml(block.build(XmlElementText.WRITER)));
        }
      }
    }
    return new Document(
        blocks, IgnoreComments.NONE, SourceLayout.FREE, outline.build(source, blocks));
  }

  private static Block withoutHtml(Block block) {
    return block.withRegions(
        ESCAPED_HTML
            .matcher(block.text())
            .results()
            .map(markup -> new Region(markup.start(), markup.end(), Zone.OPAQUE))
            .toList());
  }
}
