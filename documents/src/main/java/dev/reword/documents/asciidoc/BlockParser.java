package dev.reword.documents.asciidoc;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.Passage.Kind;
import dev.reword.documents.asciidoc.Passage.Trait;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the passages in the lines of a document, of a cell or of a quote. It builds no tree, and
 * keeps the open lists and delimited blocks on stacks of its own. For one thread.
 */
final class BlockParser {
  /** The author's line and the revision's. */
  private static final int HEADER_LINES = 2;

  /** What goes on when a delimited block has ended. */
  private record Outer(int limit, OpenLists lists) {}

  private final DocumentState document;
  private final String source;
  private final LineCursor cursor;
  private final Enclosure enclosure;
  private final ParagraphParser paragraphs;
  private final Deque<Outer> outers = new ArrayDeque<>();

  /** Null unless an outline is wanted. */
  private final @Nullable BlockOutline outline;

  private OpenLists lists;
  private BlockAttributes attributes = new BlockAttributes();
  private @Nullable AsciidocLine blockTitle;

  /** Whether a plus attaches the next block to a list item. */
  private boolean isAttached;

  private boolean mayStartHeader;
  private int headerLinesLeft;

  BlockParser(DocumentState document, List<AsciidocLine> lines, Enclosure enclosure) {
    this.document = document;
    this.source = document.source();
    this.cursor = new LineCursor(source, lines);
    this.enclosure = enclosure;
    this.paragraphs = new ParagraphParser(document, cursor, enclosure);
    this.outline =
        document.outline().isWanted() ? new BlockOutline(source, document.outline()) : null;
    this.lists = new OpenLists(document.outline());
    this.mayStartHeader = enclosure.equals(Enclosure.NONE);
  }

  void parse() {
    while (cursor.hasLine() || !outers.isEmpty()) {
      if (cursor.hasLine()) {
        parseLine();
      } else {
        closeLists();
        Outer outer = outers.pop();
        cursor.moveTo(cursor.limit() + 1, outer.limit());
        lists = outer.lists();
        takeAttributes();
      }
    }
    takeAttributes();
    closeLists();
    if (outline != null) {
      outline.closeSections(1, cursor.endOfTaken());
    }
  }

  private void closeLists() {
    lists.close(cursor.endOfTaken());
  }

  private void parseLine() {
    AsciidocLine line = cursor.line();
    switch (line.kind()) {
      case BLANK -> skipBlankLine();
      case COMMENT, CONDITIONAL -> paragraphs.skipLine();
      case ENTRY -> parseEntry();
      case ATTRIBUTES -> {
        endListsUnlessAttached();
        attributes.add(source.substring(line.start() + 1, cursor.take().end() - 1));
      }
      case BLOCK_TITLE -> {
        addBlockTitle();
        blockTitle = cursor.take();
      }
      case CONTINUATION -> {
        isAttached = true;
        cursor.take();
      }
      default -> {
        if (line.kind() == LineKind.DELIMITER && source.charAt(line.start()) == '/') {
          parseCommentBlock();
        } else if (headerLinesLeft > 0) {
          headerLinesLeft -= cursor.take().kind() == LineKind.INCLUDE ? 0 : 1;
        } else {
          parseBlock(line);
        }
      }
    }
  }

  private void skipBlankLine() {
    cursor.take();
    headerLinesLeft = 0;
    LineKind next = cursor.kind();
    if (!next.isListItem()
        && next != LineKind.BLANK
        && next != LineKind.INDENTED
        && next != LineKind.CONTINUATION
        && next != LineKind.CONDITIONAL) {
      closeLists();
      isAttached = false;
    }
  }

  private void endListsUnlessAttached() {
    if (!isAttached) {
      closeLists();
    }
  }

  /** A value goes on after a line that ends with a backslash, or in older files with a plus. */
  private void parseEntry() {
    AsciidocLine first = cursor.take();
    document.define(first);
    String continuation = source.substring(first.end() - 2, first.end());
    AsciidocLine last = first;
    while ((continuation.equals(" \\") || continuation.equals(" +"))
        && source.startsWith(continuation, last.end() - 2)
        && cursor.kind() != LineKind.BLANK) {
      last = cursor.take();
    }
    document.addLinksIn(new Span(source.indexOf(':', first.start() + 1) + 1, last.end()));
  }

  private void parseCommentBlock() {
    int closer = cursor.closer();
    List<AsciidocLine> lines = cursor.lines(cursor.index(), Math.min(closer + 1, cursor.limit()));
    if (closer > cursor.index() + 1) {
      Span text = new Span(lines.get(1).start(), lines.get(closer - cursor.index() - 1).end());
      document.addComment(text, lines.get(0), lines.get(lines.size() - 1));
    }
    cursor.moveTo(closer + 1, cursor.limit());
  }

  private void parseBlock(AsciidocLine line) {
    if (line.kind() == LineKind.PLAIN && cursor.isAtUnderlinedTitle() && isAfterBlankLine()) {
      closeLists();
    }
    boolean isAtSectionLevel = outers.isEmpty() && lists.isEmpty() && enclosure.quotes() == 0;
    boolean mayBeTitle = isAtSectionLevel || attributes.isDiscrete();
    boolean isHeader = mayStartHeader;
    mayStartHeader &= line.kind() == LineKind.INCLUDE;
    if (line.kind() == LineKind.DELIMITER) {
      endListsUnlessAttached();
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (blockTitle == null && attributes.isEmpty() && lists.isEmpty()) {
      traits.add(Trait.STANDS_ALONE);
    }
    AsciidocLine title = blockTitle;
    BlockAttributes own = takeAttributes();
    if (mayBeTitle) {
      traits.add(Trait.AT_SECTION_LEVEL);
    }
    if (!own.get("subs").isEmpty()) {
      traits.add(Trait.NO_ESCAPES);
    }

    if (line.kind() == LineKind.TITLE && (mayBeTitle || !own.isVerbatim())) {
      parseTitle(Kind.TITLE, own, isHeader);
    } else if (mayBeTitle && line.kind() != LineKind.INCLUDE && cursor.isAtUnderlinedTitle()) {
      parseTitle(Kind.UNDERLINED_TITLE, own, isHeader);
    } else if (line.kind().isListItem() && !own.isVerbatim()) {
      parseItem(line, own, traits);
    } else {
      int depth = outers.size();
      parseContent(line, own, traits);
      if (outline != null) {
        int end = outers.size() > depth ? cursor.endOfBlock() : cursor.endOfTaken();
        outline.addBlock(title, line, end, own);
      }
    }
  }

  private void parseItem(AsciidocLine item, BlockAttributes own, Set<Trait> traits) {
    String marker = item.marker(source);
    lists.addItem(marker, item.start(), own.roles());
    if (outline != null) {
      outline.openItem(item, marker, lists.roles());
    }
    paragraphs.parseItem(traits);
  }

  /** Reads a block that is neither a title nor an item. One that holds others is only opened. */
  private void parseContent(AsciidocLine line, BlockAttributes own, Set<Trait> traits) {
    if (line.kind() == LineKind.DELIMITER) {
      parseDelimited(own);
    } else if (own.isVerbatim()) {
      addVerbatim(paragraphs.takeVerbatim(), own, own.style().equals("pass"));
    } else if (line.kind() == LineKind.MACRO) {
      Span macro = new Span(line.start(), cursor.take().end());
      document.add(Kind.MACRO, macro, macro, enclosure, Set.of(Trait.NO_ESCAPES));
    } else if (line.kind() == LineKind.INCLUDE || line.kind() == LineKind.RULE) {
      cursor.take();
    } else {
      paragraphs.parseParagraph(own, lists, traits);
    }
  }

  /** Conditionals between the two do not count. */
  private boolean isAfterBlankLine() {
    List<AsciidocLine> before = cursor.lines(0, cursor.index());
    int index = before.size() - 1;
    while (index >= 0 && before.get(index).kind().isPreprocessed()) {
      index--;
    }
    return index >= 0 && before.get(index).kind() == LineKind.BLANK;
  }

  /** Hands the attributes that have been gathered to the block that starts here. */
  private BlockAttributes takeAttributes() {
    addBlockTitle();
    BlockAttributes taken = attributes;
    document.addId(taken.id());
    attributes = new BlockAttributes();
    isAttached = false;
    return taken;
  }

  /** A title waits for its block, whose id may stand after it. */
  private void addBlockTitle() {
    if (blockTitle != null) {
      document.add(
          Kind.BLOCK_TITLE,
          new Span(blockTitle.textStart(), blockTitle.end()),
          new Span(blockTitle.start(), blockTitle.end()),
          enclosure,
          attributes.hasId() ? Set.of(Trait.HAS_ID) : Set.of());
    }
    blockTitle = null;
  }

  private void parseTitle(Kind kind, BlockAttributes own, boolean mayBeDocumentTitle) {
    AsciidocLine line = cursor.take();
    Span lines = new Span(line.start(), line.end());
    Span title = new Span(line.textStart(), line.textEnd());
    boolean isTopLevel = LineSyntax.isBlank(Text.at(source, line.start() + 1));
    if (kind == Kind.UNDERLINED_TITLE) {
      title =
          new Span(Text.skip(source, line.start(), line.end(), LineSyntax::isBlank), line.end());
      isTopLevel = source.charAt(cursor.take().start()) == '=';
      document.noteLegacyLayout();
    }
    if (outline != null) {
      outline.addTitle(line, cursor.lines(0, cursor.index()).get(cursor.index() - 1), own);
    }
    boolean isDocumentTitle = mayBeDocumentTitle && isTopLevel && !own.isDiscrete();
    if (isDocumentTitle && kind == Kind.UNDERLINED_TITLE) {
      document.useLegacySyntax();
    }
    headerLinesLeft = isDocumentTitle ? HEADER_LINES : 0;
    String text = title.of(source);
    if (document.manPage().claims(text, isDocumentTitle)) {
      BlockBuilder fixed = new BlockBuilder(source);
      fixed.addSource(title.start(), title.end(), List.of());
      document.outline().addOtherText(fixed);
    } else {
      int anchor = text.endsWith("]]") ? text.lastIndexOf(" [[") : -1;
      if (anchor >= 0) {
        document.addId(BlockAttributes.idOfAnchor(text.substring(anchor + " [".length())));
      }
      boolean hasId = own.hasId() || anchor >= 0;
      document.add(kind, title, lines, enclosure, hasId ? Set.of(Trait.HAS_ID) : Set.of());
    }
  }

  private void parseDelimited(BlockAttributes own) {
    int closer = cursor.closer();
    String delimiter = cursor.take().of(source);
    char mark = delimiter.charAt(0);
    boolean isOpen = delimiter.equals("--");
    boolean holdsBlocks = isOpen ? own.isKnownProse() : "=*_".indexOf(mark) >= 0;
    if (holdsBlocks && !own.isVerbatim()) {
      outers.push(new Outer(cursor.limit(), lists));
      lists = new OpenLists(document.outline());
      cursor.moveTo(cursor.index(), closer);
      return;
    }
    List<AsciidocLine> lines = cursor.lines(cursor.index(), closer);
    if ("|,:!".indexOf(mark) >= 0) {
      new TableParser(document, enclosure, own).parse(mark, lines);
    } else {
      addVerbatim(lines, own, mark == '+' || own.style().equals("pass"));
    }
    cursor.moveTo(closer + 1, cursor.limit());
  }

  /** Links work in a verse, and in code that asks for macros. */
  private void addVerbatim(List<AsciidocLine> lines, BlockAttributes own, boolean passesThrough) {
    if (lines.isEmpty()) {
      return;
    }
    Span text = new Span(lines.get(0).start(), lines.get(lines.size() - 1).end());
    if (passesThrough) {
      PassthroughComments.addInHtml(document, text);
    }
    String substitutions = own.get("subs");
    boolean hasMacros =
        own.style().equals("verse")
            || substitutions.contains("macros")
            || substitutions.contains("normal");
    if (hasMacros) {
      document.addLinksIn(text);
    }
  }
}
