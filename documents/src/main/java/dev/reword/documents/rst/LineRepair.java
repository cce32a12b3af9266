package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.EditedText;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Keeps edited lines one block: none is blank or indented, and none starts other markup. */
final class LineRepair {
  private final String old;
  private final TextElement element;
  private final int fewestLines;

  /** For an element, of which {@code old} is the joined lines. */
  LineRepair(String source, TextElement element, String old) {
    this.old = old;
    this.element = element;
    // A cell's lines stay where they are, and a blank one would end a line block.
    boolean keepsAll = element.context().table() != null && element.kind() == TextElement.Kind.LINE;
    fewestLines =
        keepsAll ? element.lines().size() : needsSecondLine(source, element.lines()) ? 2 : 1;
  }

  /**
   * Whether a deeper block follows that the second line sets apart. Without that line the first
   * would be a term, or the deeper block would give a directive or field its margin.
   */
  private static boolean needsSecondLine(String source, List<SourceLine> lines) {
    if (lines.size() == 1) {
      return false;
    }
    int end = lines.get(lines.size() - 1).end();
    int next = Text.skip(source, end, source.length(), Characters::isSpace);
    int nextLine = Text.skipBack(source, next, end, SourceLine::isIndentation);
    int before =
        Text.before(
            source, Text.skipBack(source, lines.get(0).start(), 0, SourceLine::isIndentation));
    boolean followsMarker = before != Characters.NONE && !Characters.isLineBreak(before);
    return next < source.length()
        && ColumnWidth.advance(0, source, nextLine, next) > lines.get(1).column()
        && (followsMarker || Lines.breaksIn(source.substring(end, next)) == 1);
  }

  /** The joined lines after their edits, with the repairs that they need. */
  EditedText repaired(EditedText edited) {
    EditedText repaired = edited.then(strayGaps(edited.text()));
    if (element.context().table() != null || hasTooFewLines(repaired.text())) {
      repaired = repaired.then(lostBreaks(repaired));
    }
    if (element.kind() == TextElement.Kind.ALT_TEXT) {
      return repaired;
    }
    List<TextEdit> escapes = new ArrayList<>();
    for (int start : markedLines(repaired.text())) {
      escapes.add(new TextEdit(start, start, "\\"));
    }
    return repaired.then(escapes);
  }

  /** Whether repaired lines are the same kind of block as the old ones. */
  boolean keepsBlock(String revised) {
    return !revised.isEmpty()
        && !hasTooFewLines(revised)
        && markedLines(revised).isEmpty()
        && (!element.kind().canAnnounceLiteral()
            || announcesLiteral(old) == announcesLiteral(revised));
  }

  private boolean hasTooFewLines(String revised) {
    return Lines.breaksIn(revised) + 1 < fewestLines;
  }

  private static boolean announcesLiteral(String text) {
    return BodyParser.announcesLiteral(text, new SourceLine(0, text.length(), 0));
  }

  /** Removes whitespace at the ends of the text and of its lines. */
  private static List<TextEdit> strayGaps(String text) {
    List<TextEdit> removals = new ArrayList<>();
    for (Span gap : Text.stretches(text, c -> c == '\n' || SourceLine.isIndentation(c))) {
      if (gap.start() == 0 || gap.end() == text.length()) {
        removals.add(new TextEdit(gap.start(), gap.end(), ""));
      } else if (gap.length() > 1 && gap.of(text).contains("\n")) {
        int lineFeed = text.indexOf('\n', gap.start());
        // An escaped space must not turn into an escaped line break.
        int first =
            InlineEdges.isEscaped(text, gap.start()) && lineFeed > gap.start()
                ? gap.start() - 1
                : gap.start();
        removals.add(new TextEdit(first, lineFeed, ""));
        removals.add(new TextEdit(lineFeed + 1, gap.end(), ""));
      }
    }
    removals.removeIf(removal -> removal.start() == removal.end());
    return removals;
  }

  /** Breaks lines that edits have joined at the nearest space. In a cell that keeps them narrow. */
  private List<TextEdit> lostBreaks(EditedText edited) {
    String text = edited.text();
    Set<Integer> spaces = new TreeSet<>();
    int growth = 0;
    for (TextEdit edit : edited.edits()) {
      int end = edit.start() + growth + edit.text().length();
      growth = end - edit.end();
      if (Lines.breaksIn(old.substring(edit.start(), edit.end())) > Lines.breaksIn(edit.text())) {
        int before = Text.skipBack(text, end, 0, c -> !Characters.isSpace(c)) - 1;
        int after = Text.skip(text, end, text.length(), c -> !Characters.isSpace(c));
        IntStream.of(end - before <= after - end + 1 ? before : after, before, after)
            .filter(at -> isLoneSpace(text, at))
            .findFirst()
            .ifPresent(spaces::add);
      }
    }
    // The end of a link may have taken its line break along to another place.
    int lost = Math.max(0, Lines.breaksIn(old) - Lines.breaksIn(text));
    return spaces.stream().limit(lost).map(at -> new TextEdit(at, at + 1, "\n")).toList();
  }

  private static boolean isLoneSpace(String text, int offset) {
    return Text.at(text, offset) == ' '
        && !Characters.isSpace(Text.at(text, offset + 1))
        && !Characters.isSpace(Text.before(text, offset));
  }

  /** Where the lines start that would be read as other markup than before. */
  private List<Integer> markedLines(String revised) {
    TextElement.Kind kind = element.kind();
    Body oldLines = new Body(SourceLine.allOf(old), 0);
    Body lines = new Body(SourceLine.allOf(revised), 0);
    Set<String> oldMarks = new HashSet<>();
    for (int at = 0; at < oldLines.size(); at++) {
      oldMarks.add(markOf(old, oldLines, at, kind));
    }
    List<Integer> starts = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      String mark = markOf(revised, lines, at, kind);
      if (!mark.isEmpty() && !oldMarks.contains(mark)) {
        starts.add(lines.line(at).start());
      }
    }
    return starts;
  }

  /** What a line could be other than text, as a key; empty if it is only text. */
  private static String markOf(String text, Body lines, int at, TextElement.Kind kind) {
    if (lines.isBlank(at)) {
      return "";
    }
    SourceLine line = lines.line(at);
    LineMarker.Kind marker = LineMarker.of(text, line).kind();
    if (at == 0 && startsBlock(text, lines, marker, kind)) {
      return marker.name();
    }
    if (at == 1 && BodyParser.isUnderlined(text, lines, 0)) {
      return "underline";
    }
    // In a directive any line can be an option, and in a simple table any can be a border.
    boolean isMarked =
        marker == LineMarker.Kind.FIELD
            || (kind == TextElement.Kind.PARAGRAPH && BodyParser.isMeantAsBlock(text, line))
            || LineMarker.isRule(text, line, '-')
            || LineMarker.isRule(text, line, '=');
    return isMarked ? line.of(text).substring(0, 1) : "";
  }

  private static boolean startsBlock(
      String text, Body lines, LineMarker.Kind marker, TextElement.Kind kind) {
    return switch (kind) {
      case LINE, ALT_TEXT -> false;
      case PARAGRAPH ->
          marker == LineMarker.Kind.ENUMERATOR
              ? BodyParser.isListItem(text, lines, 0)
              : marker != LineMarker.Kind.TEXT;
      case TITLE -> marker != LineMarker.Kind.ENUMERATOR && marker != LineMarker.Kind.TEXT;
      case TERM, GLOSSARY_TERM -> marker != LineMarker.Kind.TEXT;
    };
  }
}
