package dev.reword.documents.rst;

import dev.reword.core.document.Block;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Outline;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the outline of a document, with the names that docutils gives in HTML. For one thread. */
final class RstOutline {
  private static final int DEEPEST_HEADING = 6;
  private static final Set<String> OF_DOCUTILS =
      Text.wordSet(
          """
      admonition attention caution class compound container csv-table danger epigraph error figure
      footer header highlights hint image important list-table note pull-quote raw rubric sidebar
      table tip topic warning
      """);
  private static final Set<String> QUOTES = Set.of("epigraph", "highlights", "pull-quote");
  private static final Set<String> WITH_CLASS_ARGUMENTS =
      Set.of("container", "rst-class", "cssclass");

  /** A title, at a depth from 1. It is leading if only titles come before it. */
  private record Title(SourceLine line, int depth, boolean isLeading) {}

  /** A table that is written as a list of rows, each of which is a list of cells. */
  private static final class ListTable {
    final int end;
    final int rowDepth;
    final int headerRows;
    int rows;

    ListTable(int end, int rowDepth, int headerRows) {
      this.end = end;
      this.rowDepth = rowDepth;
      this.headerRows = headerRows;
    }
  }

  private final String source;
  private final OutlineCollector outline;
  private final List<Title> titles = new ArrayList<>();
  private final Map<String, Integer> depthsByAdornment = new HashMap<>();
  private final Deque<ListTable> listTables = new ArrayDeque<>();
  private boolean hasBody;

  RstOutline(String source, OutlineCollector outline) {
    this.source = source;
    this.outline = outline;
  }

  /** Adds an element around some lines. */
  void add(String name, Body body, BodyContext context) {
    hasBody = true;
    add(name, "", body.lines(0, body.size()), context);
  }

  /** Each item gets a list of its own. */
  void addItem(boolean isNumbered, Body item, BodyContext context) {
    while (!listTables.isEmpty() && listTables.element().end < item.line(0).start()) {
      listTables.pop();
    }
    ListTable table = listTables.peek();
    if (table != null && context.depth() == table.rowDepth) {
      table.rows++;
    } else if (table != null && context.depth() == table.rowDepth + 1) {
      add(table.rows <= table.headerRows ? "th" : "td", item, context);
    } else {
      add(isNumbered ? "ol" : "ul", item, context);
      add("li", item, context);
    }
  }

  /** Adds a directive, given all that follows its two colons. */
  void addDirective(String name, Body all, BodyContext context) {
    List<SourceLine> lines = all.lines(0, all.size());
    String classes =
        name
            + " "
            + option(":class:", all)
            + " "
            + option(":figclass:", all)
            + (OF_DOCUTILS.contains(name) ? "" : " " + MarkupElement.EXTENSION);
    if (name.equals("list-table")) {
      String count = option(":header-rows:", all);
      int headerRows = count.matches("\\d{1,4}") ? Integer.parseInt(count) : 0;
      int end = lines.get(lines.size() - 1).end();
      listTables.push(new ListTable(end, context.depth() + 1, headerRows));
      add("table", classes, lines, context);
    } else if (WITH_CLASS_ARGUMENTS.contains(name)) {
      add("div", classes + " " + all.line(0).of(source), lines, context);
    } else {
      add(QUOTES.contains(name) ? "blockquote" : "div", classes, lines, context);
    }
  }

  private String option(String name, Body all) {
    for (int at = 1; !all.isBlank(at); at++) {
      SourceLine line = all.line(at);
      if (source.startsWith(name, line.start())) {
        return Text.trim(source.substring(line.start() + name.length(), line.end()));
      }
    }
    return "";
  }

  /** Adds a text with its inline markup. */
  void addText(TextElement element, InlineText text) {
    switch (element.kind()) {
      case TITLE -> noteTitle(element);
      case TERM, GLOSSARY_TERM -> add("dt", "", element.lines(), element.context());
      case ALT_TEXT -> add(MarkupElement.ALT, "", element.lines(), element.context());
      case PARAGRAPH, LINE -> {}
    }
    hasBody |= element.kind() != TextElement.Kind.TITLE && element.context().isProse();
    OffsetMap map = element.map();
    for (InlineMarkup piece : text.markup()) {
      String name = nameOf(piece);
      if (!name.isEmpty()) {
        Span span = new Span(map.sourceStart(piece.start()), map.sourceEnd(piece.end()));
        add(name, piece.role(), element.within(source, span).lines(), element.context());
      }
    }
  }

  /** Adds alternative text that is no prose. */
  void addOtherText(TextElement element) {
    InlineText text = InlineText.of(source, element);
    addText(element, text);
    outline.addOtherText(text.builder());
  }

  private static String nameOf(InlineMarkup piece) {
    return switch (piece.kind()) {
      case EMPHASIS -> piece.content().start() - piece.start() > 1 ? "strong" : "em";
      case NAMED_LINK, LINK, REFERENCE -> "a";
      case ROLE -> "span";
      default -> "";
    };
  }

  private void noteTitle(TextElement title) {
    List<SourceLine> lines = title.adornments();
    String adornment = lines.size() + ":" + source.charAt(lines.get(0).start());
    depthsByAdornment.putIfAbsent(adornment, depthsByAdornment.size() + 1);
    int depth = depthsByAdornment.getOrDefault(adornment, 1);
    titles.add(new Title(title.lines().get(0), depth, !hasBody));
  }

  /** The lines of a cell have those of other cells between them, so each gets its own element. */
  private void add(String name, String classes, List<SourceLine> lines, BodyContext context) {
    if (context.table() != null) {
      lines.forEach(line -> outline.add(name, classes, line.start(), line.end()));
    } else if (!lines.isEmpty()) {
      outline.add(name, classes, lines.get(0).start(), lines.get(lines.size() - 1).end());
    }
  }

  /**
   * Docutils takes a lone section for the document, and a lone section in that for its subtitle.
   * The sections below them start again at {@code h1}.
   */
  Outline build(List<Block> blocks) {
    int promoted = !isLone(0) ? 0 : isLone(1) ? 2 : 1;
    for (Title title : titles) {
      int level = title.depth > promoted ? title.depth - promoted : title.depth;
      outline.add("h" + Math.min(level, DEEPEST_HEADING), title.line.start(), title.line.end());
    }
    return outline.build(source, blocks);
  }

  private boolean isLone(int index) {
    return index < titles.size()
        && titles.get(index).isLeading
        && titles.stream().filter(title -> title.depth == index + 1).count() == 1;
  }
}
