package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.PageSetup;
import dev.reword.core.document.SectionLink;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.frontmatter.FrontMatter;
import dev.reword.documents.html.HtmlReader;
import dev.reword.documents.markdown.syntax.TemplateTags;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads a page of HTML as it stands in the source of a site, with the front matter and the template
 * tags that Markdown has there. Immutable.
 */
public final class TemplatedPageReader implements DocumentReader {
  private final DocumentReader html;
  private final Set<ExtraText> extra;

  public TemplatedPageReader() {
    this(Set.of());
  }

  private TemplatedPageReader(Set<ExtraText> extra) {
    this.html = new HtmlReader().including(extra);
    this.extra = extra;
  }

  @Override
  public Document read(String source) {
    Document page = html.read(source);
    FrontMatter frontMatter = FrontMatter.of(source);
    List<Span> tags = TemplateTags.in(source);
    if (frontMatter.end() == 0 && tags.isEmpty()) {
      return page;
    }
    List<Block> blocks =
        new ArrayList<>(extra.contains(ExtraText.FRONT_MATTER) ? frontMatter.values() : List.of());
    ProtectedSource head = new ProtectedSource(List.of(new Span(0, frontMatter.end())));
    page.blocks().forEach(block -> blocks.add(head.protect(block)));
    blocks.replaceAll(new ProtectedSource(tags)::protect);
    OutlineCollector outline = OutlineCollector.of(extra);
    if (outline.isWanted()) {
      outline.addAll(page.outline());
      frontMatter.addTo(outline);
    }
    return new Document(
        blocks, page.ignoreComments(), page.layout(), outline.build(source, blocks));
  }

  @Override
  public DocumentReader including(Set<ExtraText> more) {
    return new TemplatedPageReader(more);
  }

  @Override
  public List<SectionLink> sectionLinks(String source) {
    return html.sectionLinks(source);
  }

  @Override
  public List<TextEdit> setUp(String source, PageSetup setup) {
    return html.setUp(source, setup);
  }
}
