package dev.reword.core.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts {@code text} in the place of the UTF-16 units from {@code start} up to {@code end}. */
public record TextEdit(int start, int end, String text) {
  /** By place; an insertion comes before a replacement that starts where it stands. */
  public static final Comparator<TextEdit> IN_ORDER =
      (a, b) -> a.start != b.start ? a.start - b.start : a.end - b.end;

  public TextEdit shifted(int distance) {
    return new TextEdit(start + distance, end + distance, text);
  }

  /**
   * Whether it writes something else than the source has there; a later pass may undo an earlier.
   */
  public boolean alters(String source) {
    return text.length() != end - start || !source.startsWith(text, start);
  }

  public TextEdit withText(String newText) {
    return new TextEdit(start, end, newText);
  }

  /**
   * Edits that cut no unit of {@code text} in two. One that did takes in the rest of the unit, and
   * edits that share a unit become one.
   *
   * @param unitAround the unit that an offset falls inside of, or null if it falls between units
   */
  public static List<TextEdit> widened(
      String text, List<TextEdit> edits, IntFunction<@Nullable Span> unitAround) {
    List<TextEdit> widened = new ArrayList<>(edits.size());
    for (int next = 0; next < edits.size(); ) {
      int first = next;
      Span opening = unitAround.apply(edits.get(first).start);
      int start = opening == null ? edits.get(first).start : opening.start();
      int end;
      do {
        Span closing = unitAround.apply(edits.get(next).end);
        end = closing == null ? edits.get(next).end : closing.end();
        next++;
      } while (next < edits.size() && edits.get(next).start < end);
      boolean whole = start == edits.get(first).start && end == edits.get(first).end;
      widened.add(
          whole
              ? edits.get(first)
              : new TextEdit(
                  start, end, splice(text, new Span(start, end), edits.subList(first, next))));
    }
    return widened;
  }

  /** Makes edits that are in order and do not overlap. */
  public static String splice(String source, List<TextEdit> edits) {
    return splice(source, new Span(0, source.length()), edits);
  }

  /** One part of {@code source} after edits that lie inside it. */
  public static String splice(String source, Span part, List<TextEdit> edits) {
    if (edits.isEmpty()) {
      return part.of(source);
    }
    // Joined, the pieces are copied in bulk and keep the compact form that most strings have.
    List<String> pieces = new ArrayList<>(2 * edits.size() + 1);
    int copied = part.start();
    for (TextEdit edit : edits) {
      pieces.add(source.substring(copied, edit.start));
      pieces.add(edit.text);
      copied = edit.end;
    }
    pieces.add(source.substring(copied, part.end()));
    return String.join("", pieces);
  }
}
