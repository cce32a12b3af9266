package dev.reword.documents.html;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.SectionLink;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Reads an HTML document or fragment. */
public final class HtmlReader implements DocumentReader {
  private final Set<ExtraText> extra;

  public HtmlReader() {
    this(Set.of());
  }

  private HtmlReader(Set<ExtraText> extra) {
    this.extra = extra;
  }

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new HtmlReader(extra);
  }

  @Override
  public Document read(String source) {
    CollectedProse prose = new CollectedProse(source, extra);
    new HtmlWalker(prose, source, 0, HtmlWriter.DOCUMENT).walk(new Span(0, source.length()));
    return prose.toDocument();
  }

  @Override
  public List<SectionLink> sectionLinks(String source) {
    return HtmlLinks.in(source);
  }

  @Override
  public List<TextEdit> setUp(String source, PageSetup setup) {
    return PageEdits.of(parse(source), setup);
  }

  static Element parse(String html) {
    return Jsoup.parse(html, "", Parser.htmlParser().setTrackPosition(true));
  }
}
