package dev.reword.documents.odt;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.TitleLookup;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the paragraphs of a part. A paragraph's text runs on across its spans. */
record OdtPartReader(OdtStyles common, Set<ExtraText> extra) implements DocumentReader {
  /** A link to a heading by its text. One that starts with a number is followed by that. */
  private static final Pattern OUTLINE_LINK =
      Pattern.compile("#(?!\\d+\\.)(.+)(?:\\||%7[Cc])outline");

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new OdtPartReader(common, extra);
  }

  @Override
  public Document read(String source) {
    OutlineCollector outline = OutlineCollector.of(extra);
    List<Block> blocks = new OdtWalker(source, common.withThoseOf(source), extra, outline).blocks();
    return new Document(
        blocks, IgnoreComments.NONE, SourceLayout.FREE, outline.build(source, blocks));
  }

  @Override
  public List<SectionLink> sectionLinks(String source) {
    List<SectionLink> links = new ArrayList<>();
    for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
      if (xml.step() == XmlScanner.Step.START && xml.localName().equals("a")) {
        Matcher link = OUTLINE_LINK.matcher(xml.attributes().getOrDefault("href", ""));
        if (link.matches()) {
          links.add(new SectionLink("", Archive.percentDecoded(link.group(1)), xml.start()));
        }
      }
    }
    return links;
  }

  @Override
  public TitleLookup titleLookup() {
    return TitleLookup.FIRST_IN_SAME_CASE;
  }

  @Override
  public boolean isSourceTyped() {
    return false;
  }
}
