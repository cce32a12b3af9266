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
  private LineRepair() {}

  /** Joined lines after their edits, with the repairs that they need. */
  static EditedText of(String old, EditedText edited, TextElement element) {
    EditedText repaired = edited.then(strayGaps(edited.text()));
    if (element.context().table() != null) {
      repaired = repaired.then(lostBreaks(old, repaired));
    }
    if (element.kind() == TextElement.Kind.ALT_TEXT) {
      return repaired;
    }
    List<TextEdit> escapes = new ArrayList<>();
    for (int start : markedLines(old, repaired.text(), element.kind())) {
      escapes.add(new TextEdit(start, start, "\\"));
    }
    return repaired.then(escapes);
  }

  static boolean keepsBlock(String old, String revised, TextElement.Kind kind) {
    return !revised.isEmpty() && markedLines(old, revised, kind).isEmpty();
  }

  /** Removes whitespace at the ends of the text and of its lines. */
  private static List<TextEdit> strayGaps(String text) {
    List<TextEdit> removals = new ArrayList<>();
    for (Span gap : Text.gaps(text)) {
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

  /** Two joined lines would widen their column, so they are broken again at the nearest space. */
  private static List<TextEdit> lostBreaks(String old, EditedText edited) {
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
    return spaces.stream().map(at -> new TextEdit(at, at + 1, "\n")).toList();
  }

  private static boolean isLoneSpace(String text, int offset) {
    return Text.at(text, offset) == ' '
        && !Characters.isSpace(Text.at(text, offset + 1))
        && !Characters.isSpace(Text.before(text, offset));
  }

  /** Where the lines start that would be read as other markup than before. */
  private static List<Integer> markedLines(String old, String revised, TextElement.Kind kind) {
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
    if (at == 1 && BodyParser.isUnderlined(text, lines, 0)) {
      return "underline";
    }
    // In a directive any line can be an option, and in a simple table any can be a border.
    if (marker == LineMarker.Kind.FIELD
        || LineMarker.isRule(text, line, '-')
        || LineMarker.isRule(text, line, '=')) {
      return line.of(text).substring(0, 1);
    }
    boolean isText =
        at > 0
            || kind == TextElement.Kind.LINE
            || kind == TextElement.Kind.ALT_TEXT
            || marker == LineMarker.Kind.TEXT
            || (marker == LineMarker.Kind.ENUMERATOR
                && kind == TextElement.Kind.PARAGRAPH
                && !BodyParser.isListItem(text, lines, 0));
    return isText ? "" : marker.name();
  }
}
