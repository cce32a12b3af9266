package dev.reword.documents.odt;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.office.AltText;
import dev.reword.documents.office.StyleNames;
import dev.reword.documents.outline.OutlineCollector;
import dev.reword.documents.xml.XmlAttributeText;
import dev.reword.documents.xml.XmlElementText;
import dev.reword.documents.xml.XmlScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks a part and collects its blocks. For one thread. */
final class OdtWalker {
  /** They hold no prose, or what the program makes anew from attributes and fields. */
  private static final Set<String> SKIPPED =
      Text.wordSet(
          """
          office:styles office:automatic-styles office:forms office:scripts office:binary-data
          draw:object text:alphabetical-index text:bibliography
          """);

  /** Their text belongs to the paragraph around them. */
  private static final Set<String> WRAPPERS =
      Text.wordSet("text:span text:a text:meta text:ruby text:ruby-base loext:content-control");

  /** They take no room in the line, so that a match may cross them. */
  private static final Pattern MARK =
      Pattern.compile(
          "text:(bookmark|change|[a-z-]+-mark(?<!bibliography-mark))(-start|-end)?"
              + "|text:(soft-page-break|number|ruby-text)|office:(annotation-end|event-listeners)"
              + "|field:fieldmark-separator");

  /** They take no room either, but no words may move into a field or out of it. */
  private static final Pattern FIELD_EDGE = Pattern.compile("field:fieldmark-(start|end)");

  /** The names that elements have in an outline. */
  private static final Map<String, String> IN_HTML =
      Map.of("text:list-item", "li", "table:table-cell", "td", "text:a", "a");

  /** So many spaces are layout, and end a run. Fewer are also shorter than their element. */
  private static final int WIDE_GAP = 20;

  /**
   * An open element.
   *
   * @param paragraph the one that its text belongs to; null if its text is not prose
   * @param zone as a style gives it
   * @param start where its text starts in the paragraph
   */
  private record Open(
      String name,
      @Nullable OdtParagraph paragraph,
      @Nullable Zone zone,
      String language,
      int start) {
    static Open container(String name) {
      return new Open(name, null, null, "", 0);
    }
  }

  private final String source;
  private final OdtStyles styles;
  private final boolean readsAlt;
  private final OutlineCollector outline;
  private final XmlScanner xml;
  private final OdfNames names;
  private final FieldRanges fields;
  private final List<Block> blocks = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>(List.of(Open.container("")));
  private final TrackedDeletions deletions = new TrackedDeletions();

  /** Where the open elements start in the source, if an outline is wanted. */
  private final Deque<Integer> starts = new ArrayDeque<>();

  OdtWalker(String source, OdtStyles styles, Set<ExtraText> extra, OutlineCollector outline) {
    this.outline = outline;
    this.source = source;
    this.styles = styles;
    this.readsAlt = extra.contains(ExtraText.ALT);
    this.xml = new XmlScanner(source);
    this.names = new OdfNames(source);
    this.fields = new FieldRanges(source, names);
  }

  List<Block> blocks() {
    while (xml.next()) {
      switch (xml.step()) {
        case START -> enterWithOutline(names.of(xml));
        case END -> leave();
        case TEXT, CDATA -> addText(open.element());
        case COMMENT, OTHER -> {}
      }
    }
    return blocks;
  }

  private void enterWithOutline(String name) {
    int depth = open.size();
    int start = xml.start();
    enter(name, open.element());
    if (outline.isWanted() && open.size() > depth) {
      if (name.equals("text:h")) {
        String level = xml.attributes().getOrDefault("outline-level", "");
        outline.open(
            StyleNames.headingOf(level.matches("\\d{1,2}") ? Integer.parseInt(level) : 1),
            "",
            start);
      } else if (IN_HTML.containsKey(name)) {
        outline.open(IN_HTML.get(name), "", start);
      }
      starts.push(start);
    }
  }

  private void enter(String name, Open parent) {
    deletions.follow(name, xml);
    if (readsAlt && (name.equals("text:a") || name.equals("draw:a"))) {
      addLinkTitle();
    }
    if (parent.paragraph != null) {
      enterInline(name, parent, parent.paragraph);
      return;
    }
    switch (name) {
      case "text:p", "text:h" -> {
        Zone zone = name.equals("text:h") ? Zone.HEADING : null;
        SpacingElements spacing = new SpacingElements(OdfNames.prefixOf(xml));
        Open plain = new Open(name, new OdtParagraph(source, spacing), zone, "", 0);
        open.push(styled(plain, OdtStyles.Family.PARAGRAPH));
      }
      case "text:tracked-changes" -> deletions.readList(xml);
      case "text:index-title-template" -> addTitleTemplate();
      case "svg:title", "svg:desc" -> addAltText();
      default -> {
        if (isSkipped(name)) {
          xml.skipElement();
        } else {
          open.push(Open.container(name));
        }
      }
    }
  }

  private boolean isSkipped(String name) {
    return switch (name) {
      case "table:table-cell", "table:covered-table-cell" -> StoredValues.fillCell(xml);
      case "loext:content-control" -> StoredValues.fillControl(xml);
      case "text:section" -> FieldRanges.namesCitation(xml);
      default -> SKIPPED.contains(name);
    };
  }

  private void enterInline(String name, Open parent, OdtParagraph paragraph) {
    if (WRAPPERS.contains(name) && !isSkipped(name)) {
      Open plain =
          new Open(name, paragraph, parent.zone, parent.language, paragraph.block().length());
      open.push(styled(plain, OdtStyles.Family.TEXT));
    } else if (name.equals("text:s") || name.equals("text:tab")) {
      addSpacing(name, parent, paragraph);
    } else if (name.equals("office:annotation")) {
      paragraph.endWhitespace();
      open.push(Open.container(name));
    } else if (name.equals("text:note") || name.equals("text:line-break")) {
      paragraph.addBreak();
      open.push(Open.container(name));
    } else if (name.startsWith("draw:")) {
      paragraph.addObject();
      open.push(Open.container(name));
    } else {
      // All else is a field, which the program fills in, or is not understood.
      if (FIELD_EDGE.matcher(name).matches()) {
        paragraph.block().addBreak(' ');
      } else if (!MARK.matcher(name).matches()) {
        paragraph.addObject();
      }
      xml.skipElement();
    }
  }

  /** The element that starts here, with what its styles add. */
  private Open styled(Open plain, OdtStyles.Family family) {
    Map<String, String> attributes = xml.attributes();
    List<String> styleNames =
        new ArrayList<>(Text.split(attributes.getOrDefault("class-names", ""), ' '));
    styleNames.add(attributes.getOrDefault("style-name", ""));
    Zone zone = plain.zone;
    String language = plain.language;
    for (String styleName : styleNames) {
      OdtStyles.Meaning meaning = styles.meaningOf(family, styleName);
      zone = zone == Zone.OPAQUE || meaning.zone() == null ? zone : meaning.zone();
      language = Objects.requireNonNullElse(meaning.language(), language);
    }
    return new Open(plain.name, plain.paragraph, zone, language, plain.start);
  }

  private void addSpacing(String name, Open parent, OdtParagraph paragraph) {
    String written = xml.attributes().getOrDefault("c", "1");
    int count = written.matches("\\d{1,9}") ? Integer.parseInt(written) : WIDE_GAP;
    int start = xml.start();
    xml.skipElement();
    if (count == 0 || count >= Math.min(WIDE_GAP, xml.end() - start) || !isProse(parent)) {
      paragraph.addBreak();
    } else {
      int from = paragraph.block().length();
      paragraph.addSpacing(name.equals("text:tab") ? "\t" : " ".repeat(count), start, xml.end());
      paragraph.block().markLanguage(from, parent.language);
    }
  }

  private void addText(Open parent) {
    OdtParagraph paragraph = parent.paragraph;
    if (paragraph == null) {
      return;
    }
    int from = paragraph.block().length();
    if (xml.step() == XmlScanner.Step.CDATA) {
      paragraph.addObject();
    } else {
      paragraph.addText(xml.start(), xml.end());
    }
    if (!isProse(parent)) {
      paragraph.block().mark(from, Zone.OPAQUE);
    }
    paragraph.block().markLanguage(from, parent.language);
  }

  private boolean isProse(Open parent) {
    return parent.zone != Zone.OPAQUE && !deletions.isOpen() && !fields.holds(xml.start());
  }

  private void leave() {
    if (!starts.isEmpty()) {
      outline.closeFrom(starts.pop(), xml.end());
    }
    Open element = open.size() > 1 ? open.pop() : open.element();
    OdtParagraph paragraph = element.paragraph;
    if (paragraph == null) {
      return;
    }
    if (element.name.equals("text:a")) {
      paragraph.block().markLink(element.start);
    } else if (!WRAPPERS.contains(element.name) && paragraph.block().hasProse()) {
      if (element.zone != null) {
        paragraph.block().mark(0, element.zone);
      }
      if (element.name.equals("text:h")) {
        paragraph.block().markAnchor(paragraph.build().text());
      }
      blocks.add(paragraph.build());
    }
  }

  /** The title of an index is made from this when the index is updated. */
  private void addTitleTemplate() {
    BlockBuilder block = XmlElementText.read(source, xml);
    block.mark(0, Zone.FALLBACK_COPY);
    add(block, XmlElementText.WRITER);
  }

  private void addAltText() {
    int start = xml.end();
    BlockBuilder block = XmlElementText.read(source, xml);
    if (readsAlt && block.hasProse() && !AltText.isFileName(source.substring(start, xml.start()))) {
      outline.add(MarkupElement.ALT, start, xml.start());
      add(block, XmlElementText.WRITER);
    }
  }

  private void addLinkTitle() {
    Span title = xml.attributePlaces().get(names.declared("office:") + "title");
    if (title != null) {
      outline.add(MarkupElement.LABEL, title.start(), title.end());
      add(XmlAttributeText.read(source, title), XmlAttributeText.WRITER);
    }
  }

  private void add(BlockBuilder block, MarkupWriter writer) {
    if (block.hasProse() && !deletions.isOpen()) {
      blocks.add(block.build(writer));
    }
  }
}
