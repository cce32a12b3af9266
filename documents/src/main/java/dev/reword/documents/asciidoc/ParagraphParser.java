package dev.reword.documents.asciidoc;

import dev.reword.core.text.Span;
import dev.reword.documents.asciidoc.Passage.Kind;
import dev.reword.documents.asciidoc.Passage.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the blocks that end where their lines do: paragraphs of every style, and list items. */
final class ParagraphParser {
  private static final String ATTRIBUTION = "-- ";
  private static final String PURPOSE = " - ";

  private final DocumentState document;
  private final String source;
  private final LineCursor cursor;
  private final Enclosure enclosure;

  ParagraphParser(DocumentState document, LineCursor cursor, Enclosure enclosure) {
    this.document = document;
    this.source = document.source();
    this.cursor = cursor;
    this.enclosure = enclosure;
  }

  /** Reads an item with its text. The blocks that are attached to it follow like any others. */
  void parseItem(Set<Trait> traits) {
    AsciidocLine item = cursor.take();
    if (item.kind() == LineKind.ITEM) {
      add(item, item.textStart(), lastLine(item, line -> line.kind().isListItem()), traits);
      return;
    }
    Span term = new Span(item.textStart(), item.textEnd());
    document.add(Kind.TERM, term, new Span(item.start(), item.end()), enclosure, traits);
    int description = item.descriptionStart(source);
    if (description < item.end()) {
      add(item, description, lastLine(item, line -> line.kind().isListItem()), traits);
      return;
    }
    // A term without text takes the next lines for it, however they are indented.
    while (cursor.hasLine()
        && (cursor.kind() == LineKind.BLANK || cursor.kind().isPreprocessed())) {
      skipLine();
    }
    if (cursor.kind() == LineKind.INDENTED || cursor.kind() == LineKind.PLAIN) {
      AsciidocLine first = cursor.take();
      if (source.charAt(first.start()) == '\t') {
        document.noteLegacyLayout();
      }
      add(first, first.textStart(), lastLine(first, line -> line.kind().isListItem()), Set.of());
    }
  }

  void parseParagraph(BlockAttributes attributes, OpenLists lists, Set<Trait> traits) {
    int firstIndex = cursor.index();
    AsciidocLine first = cursor.take();
    if (first.kind() == LineKind.INDENTED && attributes.style().isEmpty()) {
      skipLiteral(lists);
      return;
    }
    AsciidocLine last =
        lastLine(first, line -> line.kind().isListItem() && lists.has(line.marker(source)));
    List<AsciidocLine> lines = cursor.lines(firstIndex, cursor.index());
    if (!attributes.isKnownProse()) {
      document.addLinksIn(new Span(first.start(), last.end()));
    } else if (first.kind() == LineKind.QUOTE) {
      parseQuote(lines);
    } else if (document.manPage().isInName()) {
      addPurpose(new Span(first.start(), last.end()));
    } else if (isQuoted(lines)) {
      Span quoted = new Span(first.start() + 1, lines.get(lines.size() - 2).end() - 1);
      document.outline().add("blockquote", quoted.start(), quoted.end());
      document.add(Kind.PARAGRAPH, quoted, quoted, enclosure, Set.of());
    } else {
      add(first, first.textStart(), last, traits);
    }
  }

  /** Takes the lines of a paragraph whose style lets only a blank line or a plus end it. */
  List<AsciidocLine> takeVerbatim() {
    int first = cursor.index();
    do {
      cursor.take();
    } while (cursor.kind() != LineKind.BLANK && cursor.kind() != LineKind.CONTINUATION);
    return cursor.lines(first, cursor.index());
  }

  /** Passes over a line, but notes it if it is a comment or may hold a link. */
  void skipLine() {
    AsciidocLine line = cursor.take();
    if (line.kind() == LineKind.COMMENT) {
      document.addComment(line);
    } else if (line.kind() == LineKind.CONDITIONAL) {
      document.addLinksIn(new Span(source.indexOf('[', line.start()) + 1, line.end() - 1));
    }
  }

  private void skipLiteral(OpenLists lists) {
    while (!cursor.kind().endsParagraph()
        && !(cursor.kind() == LineKind.TERM && lists.has(cursor.line().marker(source)))) {
      cursor.take();
    }
  }

  /** Takes the lines that go on with a paragraph, and gives the last that holds text. */
  private AsciidocLine lastLine(AsciidocLine first, Predicate<AsciidocLine> startsItem) {
    AsciidocLine last = first;
    boolean followsDirective = false;
    while (!cursor.kind().endsParagraph() && !startsItem.test(cursor.line())) {
      LineKind kind = cursor.kind();
      if (kind.isPreprocessed()) {
        followsDirective |= kind != LineKind.COMMENT;
        skipLine();
      } else if (followsDirective && startsBlock(kind)) {
        // The lines before it may be switched off, or an included file may end them.
        break;
      } else {
        followsDirective = false;
        last = cursor.take();
      }
    }
    return last;
  }

  private boolean startsBlock(LineKind kind) {
    return (kind != LineKind.PLAIN && kind != LineKind.INDENTED) || cursor.isAtUnderlinedTitle();
  }

  private void add(AsciidocLine first, int start, AsciidocLine last, Set<Trait> traits) {
    Span lines = new Span(first.start(), last.end());
    document.add(Kind.PARAGRAPH, new Span(start, last.end()), lines, enclosure, traits);
  }

  private void addPurpose(Span paragraph) {
    int dash = paragraph.of(source).indexOf(PURPOSE);
    if (dash >= 0) {
      Span purpose = new Span(paragraph.start() + dash + PURPOSE.length(), paragraph.end());
      document.add(Kind.INLINE_ONLY, purpose, paragraph, enclosure, Set.of(Trait.NO_ESCAPES));
    }
  }

  /** Whether the lines are a text in double quotes, and the name of its author. */
  private boolean isQuoted(List<AsciidocLine> lines) {
    return lines.size() > 1
        && source.charAt(lines.get(0).start()) == '"'
        && source.charAt(lines.get(lines.size() - 2).end() - 1) == '"'
        && source.startsWith(ATTRIBUTION, lines.get(lines.size() - 1).start());
  }

  private void parseQuote(List<AsciidocLine> lines) {
    Enclosure inside = enclosure.inQuote();
    if (inside.isTooDeep()) {
      return;
    }
    List<AsciidocLine> inner = new ArrayList<>(lines.size());
    for (AsciidocLine line : lines) {
      boolean isMarked = line.kind() == LineKind.QUOTE || source.startsWith("> ", line.start());
      inner.add(
          isMarked
              ? LineSyntax.read(source, Math.min(line.end(), line.start() + 2), line.end())
              : line);
    }
    if (source.startsWith(ATTRIBUTION, inner.get(inner.size() - 1).start())) {
      inner.remove(inner.size() - 1);
    }
    new BlockParser(document, inner, inside).parse();
  }
}
