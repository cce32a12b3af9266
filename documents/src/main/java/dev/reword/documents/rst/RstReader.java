package dev.reword.documents.rst;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.TitleLookup;
import java.util.List;
import java.util.Set;

/** Reads reStructuredText as docutils does, with the directives and roles of Sphinx. */
public final class RstReader implements DocumentReader {
  private final Set<ExtraText> extra;

  public RstReader() {
    this(Set.of());
  }

  private RstReader(Set<ExtraText> extra) {
    this.extra = extra;
  }

  @Override
  public Document read(String source) {
    ProseCollector prose = new ProseCollector(source, extra);
    new BodyParser(source, prose).parseDocument();
    return prose.toDocument();
  }

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new RstReader(extra);
  }

  @Override
  public List<SectionLink> sectionLinks(String source) {
    SectionLinkCollector links = new SectionLinkCollector(source);
    new BodyParser(source, links).parseDocument();
    return links.links();
  }

  @Override
  public TitleLookup titleLookup() {
    return TitleLookup.ONLY_IN_ANY_CASE;
  }

  @Override
  public MarkupSkipper markup() {
    return RstSkipper.INSTANCE;
  }
}
