package dev.reword.documents.asciidoc;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.SourceLayout;
import dev.reword.core.document.TitleLookup;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.Passage.Trait;
import dev.reword.documents.encoding.PgpArmour;
import dev.reword.documents.frontmatter.FrontMatter;
import dev.reword.documents.inline.ReparseBudget;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads AsciiDoc as Asciidoctor does, including the older syntax of AsciiDoc.py. It follows no
 * include, and reads every branch of a conditional. Immutable and safe to share.
 */
public final class AsciidocReader implements DocumentReader {
  private final Set<ExtraText> extra;
  private final boolean includesAlt;
  private final boolean includesFrontMatter;

  /** A reader for which alternative text and front matter are no prose. */
  public AsciidocReader() {
    this(Set.of());
  }

  private AsciidocReader(Set<ExtraText> extra) {
    this.extra = extra;
    this.includesAlt = extra.contains(ExtraText.ALT);
    this.includesFrontMatter = extra.contains(ExtraText.FRONT_MATTER);
  }

  @Override
  public DocumentReader including(Set<ExtraText> extra) {
    return new AsciidocReader(extra);
  }

  @Override
  public Document read(String source) {
    OutlineCollector outline = OutlineCollector.of(extra);
    DocumentState document = parse(source, outline);
    PassthroughComments.addInPassages(document);
    if (outline.isWanted()) {
      FrontMatter.of(source).addTo(outline);
    }
    ReparseBudget budget = new ReparseBudget(source.length());
    List<Block> blocks =
        new ArrayList<>(includesFrontMatter ? FrontMatter.of(source).values() : List.of());
    for (Passage passage : document.passages()) {
      if (passage.kind() == Passage.Kind.LINKS_ONLY
          || (passage.kind() == Passage.Kind.MACRO && !includesAlt && !outline.isWanted())) {
        continue;
      }
      InlineContent content = contentOf(source, passage);
      if (outline.isWanted()) {
        new InlineOutline(source, outline, includesAlt).add(content, passage.content().start());
      }
      BlockBuilder block = new BlockBuilder(source);
      content.addTo(block, passage.content().start());
      if (!block.hasProse() || (passage.kind() == Passage.Kind.MACRO && !includesAlt)) {
        continue;
      }
      if (passage.isTitle()) {
        block.mark(0, Zone.HEADING);
      } else if (passage.is(Trait.TABLE_HEADER)) {
        block.mark(0, Zone.TABLE_HEADER);
      }
      if (passage.is(Trait.HAS_ID)) {
        markIfQuotable(block, withoutAnchor(passage.content().of(source)), document);
      } else if (passage.isTitle()) {
        block.markAnchor(document.expand(content.shown()));
      }
      blocks.add(block.build(new AsciidocWriter(source, passage, includesAlt, budget)));
    }
    return new Document(
        blocks,
        new IgnoreComments(source, document.comments()),
        SourceLayout.FREE,
        outline.build(source, blocks));
  }

  @Override
  public @Nullable MarkupSkipper markup() {
    // YAML has escapes of its own.
    return includesFrontMatter ? null : AsciidocSkipper.INSTANCE;
  }

  @Override
  public List<SectionLink> sectionLinks(String source) {
    DocumentState document = parse(source, OutlineCollector.UNWANTED);
    String idPrefix = Objects.requireNonNullElse(document.valueOf("idprefix"), "");
    List<SectionLink> links = new ArrayList<>();
    for (LinkTarget target : targetsIn(document)) {
      SectionLink link = target.toSectionLink(document);
      if (link == null) {
        continue;
      }
      links.add(link);
      if (Text.any(idPrefix, Characters::isLetterOrDigit) && link.fragment().startsWith(idPrefix)) {
        links.add(
            new SectionLink(
                link.path(), link.fragment().substring(idPrefix.length()), link.start()));
      }
    }
    links.sort(Comparator.comparingInt(SectionLink::start));
    return links;
  }

  @Override
  public TitleLookup titleLookup() {
    return TitleLookup.FIRST_IN_SAME_CASE;
  }

  private static DocumentState parse(String source, OutlineCollector outline) {
    DocumentState document = new DocumentState(source, outline);
    if (!PgpArmour.isIn(source)) {
      List<AsciidocLine> lines =
          AsciidocLine.allIn(source, FrontMatter.of(source).end(), source.length());
      new BlockParser(document, lines, Enclosure.NONE).parse();
    }
    return document;
  }

  private InlineContent contentOf(String source, Passage passage) {
    return new InlineContent(passage.content().of(source), passage, includesAlt);
  }

  private List<LinkTarget> targetsIn(DocumentState document) {
    List<LinkTarget> targets = new ArrayList<>();
    for (Passage passage : document.passages()) {
      String raw = passage.content().of(document.source());
      if (raw.contains("<<") || raw.contains("xref") || raw.contains("#")) {
        for (LinkTarget target :
            new InlineContent(raw, passage, includesAlt).macroText().targets()) {
          targets.add(
              new LinkTarget(
                  target.written(), target.form(), target.start() + passage.content().start()));
        }
      }
    }
    return targets;
  }

  /** A cross reference with a space or a capital names a title, unless it is an id. */
  private static void markIfQuotable(BlockBuilder block, String written, DocumentState document) {
    String title = document.expand(written);
    if ((title.contains(" ") || !title.equals(Text.lower(title))) && !document.definesId(title)) {
      block.markQuotableTitle(title);
    }
  }

  private static String withoutAnchor(String title) {
    int anchor = title.endsWith("]]") ? title.lastIndexOf(" [[") : -1;
    return anchor < 0 ? title : title.substring(0, anchor);
  }
}
