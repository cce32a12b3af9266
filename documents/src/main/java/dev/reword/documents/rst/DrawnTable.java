package dev.reword.documents.rst;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A grid table or simple table, which keeps its columns in line when the text of cells changes. */
final class DrawnTable {
  /** The fill of a slot after which its line ends. */
  static final char NO_FILL = 0;

  /**
   * The part of one line that lies between two edges of columns.
   *
   * @param end where it ends in the source, which is where it is filled up
   * @param room by how many columns its text can grow
   */
  record Slot(int end, int left, int right, int room, char fill, boolean hasText) {
    static Slot withoutText(int end, int left, int right, char fill) {
      return new Slot(end, left, right, 0, fill, false);
    }
  }

  private final String source;
  private final List<Slot> slots;
  private final List<Slot> textSlots;
  private final Span span;
  private final List<SourceLine> linesWithTabs;

  DrawnTable(String source, List<TableLine> lines, List<Slot> slots) {
    this.source = source;
    this.slots = slots;
    textSlots =
        slots.stream().filter(Slot::hasText).sorted(Comparator.comparingInt(Slot::end)).toList();
    span =
        new Span(lines.get(0).offsetOf(0), lines.get(lines.size() - 1).offsetOf(Integer.MAX_VALUE));
    linesWithTabs = lines.stream().filter(TableLine::hasTab).map(TableLine::line).toList();
  }

  int start() {
    return span.start();
  }

  int end() {
    return span.end();
  }

  int slotCount() {
    return slots.size();
  }

  /**
   * Whether the columns can be kept in line after an edit. The width of a tab that it replaces is
   * not known here, and the versions of docutils disagree about that of a combining mark.
   */
  boolean canFit(TextEdit edit) {
    return !source.substring(edit.start(), edit.end()).contains("\t")
        && !Text.any(edit.text(), ColumnWidth::isCombining);
  }

  /** Whether edits need more room than the padding of their cells gives. */
  boolean mustWiden(List<TextEdit> edits) {
    return growths(edits).entrySet().stream()
        .anyMatch(grown -> grown.getValue() > grown.getKey().room);
  }

  /** Edits of the text, each within one line, with those of padding and borders, in order. */
  List<TextEdit> realigned(List<TextEdit> edits) {
    Map<Slot, Integer> growths = growths(edits);
    NavigableMap<Integer, Integer> shifts = shiftsOfEdges(growths);
    TabExpansion tabs = new TabExpansion(source, linesWithTabs);
    for (TextEdit edit : edits) {
      if (ColumnWidth.growth(source, edit) != 0) {
        tabs.expandLineAt(edit.start());
      }
    }
    // Where two insertions meet, text follows the fill of an empty cell and precedes its own.
    Deque<TextEdit> all = new ArrayDeque<>(edits);
    for (Slot slot : shifts.isEmpty() ? growths.keySet() : slots) {
      int missing =
          shiftOf(slot.right, shifts) - shiftOf(slot.left, shifts) - growths.getOrDefault(slot, 0);

      if (missing == 0 || slot.fill == NO_FILL) {
        continue;
      }
      boolean hasTabs = tabs.expandLineAt(slot.end);
      if (missing < 0 && hasTabs) {
        tabs.narrowPadding(slot.end, -missing);
      } else {
        String fill = String.valueOf(slot.fill).repeat(Math.max(0, missing));
        TextEdit edit = new TextEdit(slot.end + Math.min(0, missing), slot.end, fill);
        if (slot.hasText) {
          all.addLast(edit);
        } else {
          all.addFirst(edit);
        }
      }
    }
    all.addAll(tabs.edits());
    return all.stream().sorted(TextEdit.IN_ORDER).toList();
  }

  private Map<Slot, Integer> growths(List<TextEdit> edits) {
    Map<Slot, Integer> growths = new LinkedHashMap<>();
    for (TextEdit edit : edits) {
      Slot slot = textSlots.get(BinarySearch.firstAtLeast(textSlots, Slot::end, edit.end()));
      growths.merge(slot, ColumnWidth.growth(source, edit), Integer::sum);
    }
    return growths;
  }

  /** How far the edges move right, for each edge that moves further than the one before it. */
  private static NavigableMap<Integer, Integer> shiftsOfEdges(Map<Slot, Integer> growths) {
    List<Map.Entry<Slot, Integer>> fromLeft = new ArrayList<>(growths.entrySet());
    fromLeft.sort(Comparator.comparingInt(grown -> grown.getKey().right));
    NavigableMap<Integer, Integer> shifts = new TreeMap<>();
    for (Map.Entry<Slot, Integer> grown : fromLeft) {
      Slot slot = grown.getKey();
      if (grown.getValue() > slot.room) {
        int needed = shiftOf(slot.left, shifts) + grown.getValue() - slot.room;
        if (needed > shiftOf(slot.right, shifts)) {
          shifts.put(slot.right, needed);
        }
      }
    }
    return shifts;
  }

  private static int shiftOf(int edge, NavigableMap<Integer, Integer> shifts) {
    Map.Entry<Integer, Integer> nearest = shifts.floorEntry(edge);
    return nearest == null ? 0 : nearest.getValue();
  }
}
