package dev.reword.documents.rst;

import dev.reword.core.text.EditedText;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;

/** Carries the edits of an element's joined lines over to the source. */
final class LinePlacement {
  private LinePlacement() {}

  /** The source edits, in order, with those that lengthen the adornments of a title. */
  static List<TextEdit> inSource(
      String source, TextElement element, String old, EditedText edited) {
    List<TextEdit> edits = new ArrayList<>();
    if (edited.edits().stream().anyMatch(edit -> movesLines(old, edit, element))) {
      addLineByLine(source, element, edited.text(), edits);
      return edits;
    }
    OffsetMap places = element.map();
    for (TextEdit edit : edited.edits()) {
      int start = places.sourceStart(edit.start());
      int end = edit.start() == edit.end() ? start : places.sourceEnd(edit.end());
      edits.add(new TextEdit(start, end, edit.text()));
    }
    if (element.kind() == TextElement.Kind.TITLE) {
      addAdornments(source, element, ColumnWidth.of(old), ColumnWidth.of(edited.text()), edits);
      edits.sort(TextEdit.IN_ORDER);
    }
    return edits;
  }

  /** A line break cannot be written without its indentation, and in a cell it cannot be removed. */
  private static boolean movesLines(String old, TextEdit edit, TextElement element) {
    return edit.text().contains("\n")
        || (element.context().table() != null
            && old.substring(edit.start(), edit.end()).contains("\n"));
  }

  /** Gives each line its new text. Lines that are left over go, or in a cell are left blank. */
  private static void addLineByLine(
      String source, TextElement element, String revised, List<TextEdit> edits) {
    List<SourceLine> lines = element.lines();
    List<String> texts = Text.split(revised, '\n');
    for (int i = 0; i < lines.size(); i++) {
      SourceLine line = lines.get(i);
      boolean goes = i >= texts.size() && element.context().table() == null;
      TextEdit edit =
          new TextEdit(
              goes ? lines.get(i - 1).end() : line.start(),
              line.end(),
              i < texts.size() ? texts.get(i) : "");
      if (edit.alters(source)) {
        edits.add(edit);
      }
    }
  }

  /** A title that is inset keeps as much room on its right as on its left, if it had that. */
  private static void addAdornments(
      String source, TextElement title, int oldWidth, int width, List<TextEdit> edits) {
    for (SourceLine adornment : title.adornments()) {
      int inset = title.lines().get(0).column() - adornment.column();
      int room = adornment.length() - inset - oldWidth;
      int missing = inset + width + Math.max(0, Math.min(inset, room)) - adornment.length();
      if (width > oldWidth && missing > 0) {
        String mark = source.substring(adornment.start(), adornment.start() + 1);
        edits.add(new TextEdit(adornment.end(), adornment.end(), mark.repeat(missing)));
      }
    }
  }
}
