package dev.reword.core.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties each character of a decoded text to the source that it came from.
 *
 * <p>The text is a row of pieces. A piece as long as its source maps character by character; any
 * other (an entity, an escape, a folded gap) maps only as a whole. Source between two pieces, such
 * as a tag, has no text.
 */
public final class OffsetMap {
  /** The text from {@code start} to {@code end}, and its source. */
  public record Piece(int start, int end, int sourceStart, int sourceEnd) {
    public boolean isVerbatim() {
      return end - start == sourceEnd - sourceStart;
    }

    /** Where the source of the text from {@code offset} on starts. */
    public int sourceFrom(int offset) {
      return isVerbatim() ? sourceStart + Math.max(0, offset - start) : sourceStart;
    }

    /** Where the source of the text up to {@code offset} ends. */
    public int sourceTo(int offset) {
      return isVerbatim() ? sourceEnd - Math.max(0, end - offset) : sourceEnd;
    }
  }

  private final List<Piece> pieces = new ArrayList<>(1);
  private int length;

  /** Adds the next {@code textLength} characters. Sources must come in ascending order. */
  public void add(int textLength, int sourceStart, int sourceEnd) {
    if (textLength == 0) {
      return;
    }
    Piece piece = new Piece(length, length + textLength, sourceStart, sourceEnd);
    length += textLength;
    int lastIndex = pieces.size() - 1;
    if (lastIndex >= 0 && piece.isVerbatim()) {
      Piece last = pieces.get(lastIndex);
      if (last.isVerbatim() && last.sourceEnd == sourceStart) {
        pieces.set(lastIndex, new Piece(last.start, length, last.sourceStart, sourceEnd));
        return;
      }
    }
    pieces.add(piece);
  }

  /** The piece that holds the character at {@code offset}. */
  public Piece pieceAt(int offset) {
    return pieces.get(indexAt(offset));
  }

  /** The pieces that hold the text from {@code start} up to {@code end}. */
  private List<Piece> pieces(int start, int end) {
    return start == end ? List.of() : pieces.subList(indexAt(start), indexAt(end - 1) + 1);
  }

  /** Where the source of the character at {@code offset} starts. */
  public int sourceStart(int offset) {
    return offset == length ? sourceEnd(offset) : pieceAt(offset).sourceFrom(offset);
  }

  /** Where the source of the character before {@code offset} ends. */
  public int sourceEnd(int offset) {
    if (offset == 0) {
      return pieces.isEmpty() ? 0 : pieces.get(0).sourceStart;
    }
    return pieceAt(offset - 1).sourceTo(offset);
  }

  /** The source of a stretch of text; null if that would cut a piece that maps as a whole. */
  public @Nullable Span exactSource(int start, int end) {
    Piece first = pieceAt(start);
    Piece last = end <= first.end ? first : pieceAt(end - 1);
    boolean whole =
        (first.start == start || first.isVerbatim()) && (last.end == end || last.isVerbatim());
    return whole ? new Span(first.sourceFrom(start), last.sourceTo(end)) : null;
  }

  /** The offset of the first character whose source starts at or after {@code sourceOffset}. */
  public int offsetOf(int sourceOffset) {
    int index = BinarySearch.firstAtLeast(pieces, Piece::sourceEnd, sourceOffset + 1);
    if (index == pieces.size()) {
      return length;
    }
    Piece piece = pieces.get(index);
    if (sourceOffset <= piece.sourceStart) {
      return piece.start;
    }
    return piece.isVerbatim() ? piece.start + sourceOffset - piece.sourceStart : piece.end;
  }

  /** Whether the text can be cut at {@code offset} without cutting a piece that maps as a whole. */
  public boolean isBoundary(int offset) {
    if (offset == length) {
      return true;
    }
    Piece piece = pieceAt(offset);
    return piece.start == offset || piece.isVerbatim();
  }

  /** Whether source is left out between the character at {@code offset} and the one before. */
  public boolean isSeam(int offset) {
    return offset > 0 && offset < length && !seams(offset - 1, offset + 1).isEmpty();
  }

  /** The offsets strictly between {@code start} and {@code end} where source is left out. */
  public List<Integer> seams(int start, int end) {
    if (pieces.size() == 1) {
      return List.of();
    }
    List<Piece> row = pieces(start, end);
    List<Integer> seams = new ArrayList<>(0);
    for (int i = 1; i < row.size(); i++) {
      if (row.get(i - 1).sourceEnd != row.get(i).sourceStart) {
        seams.add(row.get(i).start);
      }
    }
    return seams;
  }

  private int indexAt(int offset) {
    int low = 0;
    for (int high = pieces.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).end <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
