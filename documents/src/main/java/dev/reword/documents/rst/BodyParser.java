package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/**
 * Finds the blocks among the lines of a document, list item, directive or cell, by the rules of
 * docutils. It builds no tree. For one thread.
 */
final class BodyParser {
  /** Deeper blocks are left alone. That bounds the recursion, and how often a line is looked at. */
  private static final int MAX_NESTING = 100;

  /** A shorter adornment counts only if it is as long as its title. */
  private static final int SURE_ADORNMENT = 4;

  /** Fields whose bodies are the names of types, or settings of Sphinx and of blog engines. */
  private static final Set<String> CODE_FIELDS =
      Text.wordSet(
          "type rtype vartype kwtype ytype paramtype meta tocdepth slug template layout save_as url lang github_url gitlab_url bitbucket_url og:image og:url og:type");

  private final String source;
  private final BodyListener listener;

  BodyParser(String source, BodyListener listener) {
    this.source = source;
    this.listener = listener;
  }

  void parseDocument() {
    parse(new Body(SourceLine.allOf(source), 0), BodyContext.DOCUMENT);
  }

  /** Parses a body that lies in another. */
  void parseNested(Body body, BodyContext outer) {
    if (outer.depth() < MAX_NESTING) {
      parse(body, outer.nested());
    }
  }

  /** The same for a body that is an element of this name in HTML. */
  void parseElement(String name, Body body, BodyContext outer) {
    listener.element(name, body, outer);
    parseNested(body, outer);
  }

  private void parse(Body body, BodyContext context) {
    for (int at = body.skipBlank(0); at < body.size(); ) {
      at = body.skipBlank(block(body, at, context));
    }
  }

  /** Each of these methods reads the block that starts on a line, and returns the line after it. */
  private int block(Body body, int at, BodyContext context) {
    if (body.isIndented(at)) {
      int end = body.indentedEnd(at);
      parseElement("blockquote", body.part(at, end), context);
      return end;
    }
    SourceLine line = body.line(at);
    LineMarker marker = LineMarker.of(source, line);
    return switch (marker.kind()) {
      case BULLET -> listItem(body, at, marker, context);
      case ENUMERATOR ->
          isListItem(source, body, at)
              ? listItem(body, at, marker, context)
              : text(body, at, context);
      case FIELD -> described(body, at, marker, context.proseOnlyIf(!isCodeField(line, marker)));
      case OPTION -> described(body, at, marker, context);
      case DOCTEST -> body.blankFrom(at);
      case LINE_BLOCK -> lineOfBlock(body, at, marker, context);
      case GRID_TABLE -> table(body, at, GridTableParser.parse(source, body, at), context);
      case SIMPLE_TABLE -> table(body, at, SimpleTableParser.parse(source, body, at), context);
      case EXPLICIT, ANONYMOUS_TARGET ->
          new ExplicitMarkupParser(source, this, listener, context).parse(body, at, marker);
      case ADORNMENT -> overlined(body, at, context);
      case ATTRIBUTION, TEXT -> text(body, at, context);
    };
  }

  /** A line such as "A. Einstein was" starts a paragraph if the next line continues it. */
  static boolean isListItem(String source, Body body, int at) {
    return !body.isFlush(at + 1)
        || LineMarker.of(source, body.line(at + 1)).kind() == LineMarker.Kind.ENUMERATOR;
  }

  /** Whether the line after this one makes it a title. */
  static boolean isUnderlined(String source, Body body, int at) {
    if (!body.isFlush(at + 1) || !LineMarker.isAdornment(source, body.line(at + 1))) {
      return false;
    }
    int length = body.line(at + 1).length();
    return length >= SURE_ADORNMENT || length >= ColumnWidth.of(body.line(at).of(source));
  }

  private int listItem(Body body, int at, LineMarker marker, BodyContext context) {
    SourceLine first = body.line(at).after(source, marker.end());
    int end = first.isBlank() ? body.indentedEnd(at + 1) : body.endOfColumn(at + 1, first.column());
    Body item =
        first.isBlank()
            ? body.hanging(first, at, end)
            : body.continuing(first, at, end, first.column());
    listener.listItem(marker.kind() == LineMarker.Kind.ENUMERATOR, item, context);
    parseNested(item, context);
    return end;
  }

  /** A field or option, which docutils lays out as a table. Its later lines set its margin. */
  private int described(Body body, int at, LineMarker marker, BodyContext context) {
    int end = body.indentedEnd(at + 1);
    parseElement("td", body.hanging(body.line(at).after(source, marker.end()), at, end), context);
    return end;
  }

  private boolean isCodeField(SourceLine line, LineMarker marker) {
    int nameEnd = Text.skip(source, line.start() + 1, marker.end() - 1, c -> c != ' ');
    return CODE_FIELDS.contains(source.substring(line.start() + 1, nameEnd));
  }

  private int lineOfBlock(Body body, int at, LineMarker marker, BodyContext context) {
    int end = at + 1;
    while (body.isIndented(end)) {
      end++;
    }
    Body text = body.hanging(body.line(at).after(source, marker.end()), at, end);
    report(TextElement.Kind.LINE, text.lines(text.skipBlank(0), text.size()), context);
    return end;
  }

  private int table(Body body, int at, ParsedTable parsed, BodyContext context) {
    DrawnTable table = parsed.table();
    if (table != null) {
      if (context.isProse() && context.table() == null) {
        listener.table(table);
      }
      listener.element("table", body.slice(at, parsed.end()), context);
      for (ParsedTable.Cell cell : parsed.cells()) {
        parseElement(
            cell.isHeader() ? "th" : "td",
            Body.of(cell.lines()),
            context.cellOf(table, cell.isHeader()));
      }
    }
    return parsed.end();
  }

  private int overlined(Body body, int at, BodyContext context) {
    SourceLine overline = body.line(at);
    boolean isSure = overline.length() >= SURE_ADORNMENT;
    if (body.isBlank(at + 1)) {
      return isSure ? at + 1 : text(body, at, context);
    }
    SourceLine title = body.line(at + 1);
    if (body.isFlush(at + 2) && body.line(at + 2).of(source).equals(overline.of(source))) {
      int width = title.column() - overline.column() + ColumnWidth.of(title.of(source));
      if (!LineMarker.isAdornment(source, title) && (isSure || width <= overline.length())) {
        title(title, List.of(overline, body.line(at + 2)), context);
        return at + 3;
      }
    }
    return isSure ? body.blankFrom(at) : text(body, at, context);
  }

  private int text(Body body, int at, BodyContext context) {
    SourceLine first = body.line(at);
    if (body.isIndented(at + 1)) {
      int end = body.indentedEnd(at + 1);
      listener.element("dl", body.slice(at, end), context);
      report(TextElement.Kind.TERM, List.of(first), context);
      // The author has meant a literal block, and forgotten the blank line.
      parseElement(
          "dd", body.part(at + 1, end), context.proseOnlyIf(!announcesLiteral(source, first)));
      return end;
    }
    if (isUnderlined(source, body, at)) {
      title(first, List.of(body.line(at + 1)), context);
      return at + 2;
    }
    int end = at + 1;
    while (body.isFlush(end) && !isMeantAsBlock(source, body.line(end))) {
      end++;
    }
    report(TextElement.Kind.PARAGRAPH, body.lines(at, end), context);
    return announcesLiteral(source, body.line(end - 1)) ? literalBlockEnd(body, end, context) : end;
  }

  /** A doctest, directive or target before which the author has forgotten the blank line. */
  static boolean isMeantAsBlock(String source, SourceLine line) {
    if (!source.startsWith(".. ", line.start())) {
      return source.startsWith(">>> ", line.start());
    }
    int name = line.start() + ".. ".length();
    if (name >= line.end()) {
      return false;
    }
    int nameEnd = InlineEdges.nameEnd(source, name, line.end());
    return source.charAt(name) == '_'
        ? line.of(source).contains(":")
        : nameEnd > name && source.startsWith("::", nameEnd);
  }

  static boolean announcesLiteral(String source, SourceLine line) {
    int colons = line.end() - 2;
    return colons >= line.start()
        && source.startsWith("::", colons)
        && !InlineEdges.isEscaped(source, colons);
  }

  private int literalBlockEnd(Body body, int from, BodyContext context) {
    int at = body.skipBlank(from);
    if (!body.isFlush(at)) {
      return body.indentedEnd(at);
    }
    char quote = source.charAt(body.line(at).start());
    if (!Characters.isAsciiPunctuation(quote)) {
      // The author has meant these lines as code, and not indented them enough.
      int end = body.blankFrom(at);
      if (body.isIndented(body.skipBlank(end)) || isUnderlined(source, body, at)) {
        return at;
      }
      parseNested(body.slice(at, end), context.proseOnlyIf(false));
      return end;
    }
    while (body.isFlush(at) && source.charAt(body.line(at).start()) == quote) {
      at++;
    }
    return at;
  }

  private void title(SourceLine title, List<SourceLine> adornments, BodyContext context) {
    listener.text(
        new TextElement(
            TextElement.Kind.TITLE,
            List.of(title),
            context.proseOnlyIf(context.table() == null),
            adornments));
  }

  void report(TextElement.Kind kind, List<SourceLine> lines, BodyContext context) {
    if (!lines.isEmpty()) {
      listener.text(new TextElement(kind, lines, context));
    }
  }
}
