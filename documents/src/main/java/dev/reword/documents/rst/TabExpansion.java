package dev.reword.documents.rst;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Turns the tabs on the edited lines of a table into spaces, because a tab would not move with the
 * text before it. For one set of edits.
 */
final class TabExpansion {
  private final String source;
  private final List<SourceLine> linesWithTabs;

  /** The new width of each tab or space that changes, by its offset. */
  private final Map<Integer, Integer> widths = new TreeMap<>();

  private final Set<SourceLine> expanded = new HashSet<>();

  TabExpansion(String source, List<SourceLine> linesWithTabs) {
    this.source = source;
    this.linesWithTabs = linesWithTabs;
  }

  /** Expands the line that holds an offset. Returns false if it has no tab. */
  boolean expandLineAt(int offset) {
    int index = BinarySearch.firstAtLeast(linesWithTabs, SourceLine::end, offset);
    if (index == linesWithTabs.size() || linesWithTabs.get(index).start() > offset) {
      return false;
    }
    SourceLine line = linesWithTabs.get(index);
    if (expanded.add(line)) {
      int column = line.column();
      for (int at = line.start(); at < line.end(); at = source.offsetByCodePoints(at, 1)) {
        int next = ColumnWidth.advance(column, source.codePointAt(at));
        if (source.charAt(at) == '\t') {
          widths.put(at, next - column);
        }
        column = next;
      }
    }
    return true;
  }

  /** Takes some columns away from the padding around an offset, on a line that is expanded. */
  void narrowPadding(int offset, int columns) {
    int left = columns;
    for (int at = Text.skipBack(source, offset, 0, SourceLine::isIndentation); left > 0; at++) {
      int width = widths.getOrDefault(at, 1);
      widths.put(at, Math.max(0, width - left));
      left -= width;
    }
  }

  List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    widths.forEach((at, width) -> edits.add(new TextEdit(at, at + 1, " ".repeat(width))));
    return edits;
  }
}
