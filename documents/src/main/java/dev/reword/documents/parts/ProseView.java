package dev.reword.documents.parts;

import dev.reword.core.document.Block;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.xml.XmlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The prose of an XML part, with a paragraph on each line, for people who never see the XML. */
public final class ProseView {
  private record Placed(OffsetMap.Piece piece, int shift) {}

  private final String text;
  private final List<Placed> pieces = new ArrayList<>();

  public ProseView(DocumentPart part) {
    StringBuilder lines = new StringBuilder();
    for (Block block : part.reader().read(part.text()).blocks()) {
      if (block.isShownInReports()) {
        for (int at = 0; at < block.text().length(); at = block.map().pieceAt(at).end()) {
          pieces.add(new Placed(block.map().pieceAt(at), lines.length()));
        }
        lines
            .append(
                block.text().replace('\n', ' ').replace('\r', ' ').replace(Characters.OBJECT, '…'))
            .append('\n');
      }
    }
    pieces.removeIf(placed -> placed.piece.sourceStart() == placed.piece.sourceEnd());
    pieces.sort(Comparator.comparingInt(placed -> placed.piece.sourceStart()));
    text = lines.toString();
  }

  public String text() {
    return text;
  }

  /** Where a stretch of the XML shows; null if it does not. */
  public @Nullable Span spanOf(int start, int end) {
    int first =
        BinarySearch.firstAtLeast(
            pieces, placed -> placed.piece.sourceEnd(), start == end ? start : start + 1);
    int last = BinarySearch.firstAtLeast(pieces, placed -> placed.piece.sourceEnd(), end);
    if (Math.max(first, last) >= pieces.size() || pieces.get(first).piece.sourceStart() > start) {
      return null;
    }
    return new Span(offsetOf(pieces.get(first), start), offsetOf(pieces.get(last), end));
  }

  /** Edits of the XML as edits of this text, in order. */
  public List<TextEdit> shown(List<TextEdit> edits) {
    List<TextEdit> shown = new ArrayList<>();
    for (TextEdit edit : edits) {
      Span span = spanOf(edit.start(), edit.end());
      if (span != null) {
        shown.add(new TextEdit(span.start(), span.end(), textOf(edit.text())));
      }
    }
    shown.sort(TextEdit.IN_ORDER);
    return shown;
  }

  /** OpenDocument has elements for whitespace, and an edit may interrupt a CDATA section. */
  private static String textOf(String xml) {
    return XmlText.decode(
        xml.replaceAll("(?s)^]]>(.*)<!\\[CDATA\\[$", "$1")
            .replaceAll("<([^<>:]*:)?(s|line-break)/>", " ")
            .replaceAll("<([^<>:]*:)?tab/>", "\t")
            .replaceAll("<[^>]*>", ""));
  }

  private static int offsetOf(Placed placed, int source) {
    OffsetMap.Piece piece = placed.piece;
    return placed.shift
        + (source >= piece.sourceEnd()
            ? piece.end()
            : Math.min(piece.end(), piece.start() + Math.max(0, source - piece.sourceStart())));
  }
}
