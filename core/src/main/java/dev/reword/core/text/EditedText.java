package dev.reword.core.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source and the edits made to it so far. Edits to the revised text can be added, and are traced
 * back, so that every edit keeps its place in the source.
 */
public final class EditedText {
  /** An edit of the source, and where its text starts in the revised text. */
  private record Placed(TextEdit edit, int start) {
    int end() {
      return start + edit.text().length();
    }
  }

  private final String source;
  private final List<TextEdit> edits;
  private final List<Placed> placed = new ArrayList<>();
  private @Nullable String text;

  public EditedText(String source) {
    this(source, List.of());
  }

  private EditedText(String source, List<TextEdit> edits) {
    this.source = source;
    this.edits = edits;
  }

  /** The edits of the source, in order. */
  public List<TextEdit> edits() {
    return edits;
  }

  /** The source after the edits. */
  public String text() {
    if (text == null) {
      text = TextEdit.splice(source, edits);
    }
    return text;
  }

  /** This revision after more edits, which are in order and have offsets in its text. */
  public EditedText then(List<TextEdit> later) {
    if (later.isEmpty() || edits.isEmpty()) {
      return later.isEmpty() ? this : new EditedText(source, later);
    }
    List<TextEdit> all = new ArrayList<>();
    int kept = 0;
    for (Traced traced : trace(later)) {
      all.addAll(edits.subList(kept, traced.firstJoined));
      all.add(traced.edit);
      kept = traced.afterJoined;
    }
    all.addAll(edits.subList(kept, edits.size()));
    return new EditedText(source, all);
  }

  /**
   * Edits of the revised text as edits of the source. One that overlaps earlier output joins it.
   */
  public List<TextEdit> toSource(List<TextEdit> later) {
    if (edits.isEmpty()) {
      return later;
    }
    List<TextEdit> result = new ArrayList<>();
    for (Traced traced : trace(later)) {
      result.add(traced.edit);
    }
    return result;
  }

  /** Whether a stretch of the revised text holds any text that an edit has written. */
  public boolean holdsOutput(int start, int end) {
    int first = BinarySearch.firstAtLeast(placed(), Placed::end, start + 1);
    return first < placed.size() && placed.get(first).start < end;
  }

  /** A source edit that takes the place of the earlier edits in a range of indexes. */
  private record Traced(TextEdit edit, int firstJoined, int afterJoined) {}

  private List<Traced> trace(List<TextEdit> later) {
    List<Placed> earlier = placed();
    List<Traced> traced = new ArrayList<>();
    for (int i = 0; i < later.size(); ) {
      int firstLater = i;
      int start = later.get(i).start();
      int first = BinarySearch.firstAtLeast(earlier, Placed::end, start + 1);
      int after = first;
      int end = start;
      do {
        end = Math.max(end, later.get(i++).end());
        for (; after < earlier.size() && earlier.get(after).start < end; after++) {
          start = Math.min(start, earlier.get(after).start);
          end = Math.max(end, earlier.get(after).end());
        }
      } while (i < later.size() && later.get(i).start() < end);
      String joined = TextEdit.splice(text(), new Span(start, end), later.subList(firstLater, i));
      TextEdit edit = new TextEdit(start - growthBefore(first), end - growthBefore(after), joined);
      traced.add(new Traced(edit, first, after));
    }
    return traced;
  }

  /** How much longer the first {@code count} edits have made the text. */
  private int growthBefore(int count) {
    return count == 0 ? 0 : placed.get(count - 1).end() - edits.get(count - 1).end();
  }

  private List<Placed> placed() {
    for (int i = placed.size(); i < edits.size(); i++) {
      placed.add(new Placed(edits.get(i), edits.get(i).start() + growthBefore(i)));
    }
    return placed;
  }
}
