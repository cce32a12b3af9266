package dev.reword.documents.asciidoc;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.asciidoc.MaskedText.Role;
import dev.reword.documents.asciidoc.Passage.Trait;
import dev.reword.documents.inline.Emphasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A passage whose inline markup has been found, ready to be made a block. For one thread. */
final class InlineContent {
  private static final String IMAGE = "image::";

  private final MaskedText text;
  private final QuotedText quoted;
  private final MacroText macroText;

  /** For each character of markup, the length of the block's text once it has been added. */
  private int[] lengthsAfter = new int[0];

  /** Reads {@code raw} as if it stood in the place of a passage. */
  InlineContent(String raw, Passage passage, boolean includesAlt) {
    text = new MaskedText(raw);
    quoted = new QuotedText(text, passage);
    macroText = new MacroText(text, passage.is(Trait.LEGACY), includesAlt);
    PassageLines.mark(text, passage.enclosure());
    if (passage.kind() != Passage.Kind.MACRO) {
      quoted.mark();
      new InlineMacros(text, macroText).mark();
    } else if (raw.startsWith(IMAGE) && raw.endsWith("]")) {
      macroText.addImage(0, raw.indexOf('['), raw.length() - 1);
    } else {
      text.take(0, raw.length(), Role.OBJECT);
    }
    new InlineReferences(text).mark(macroText);
    for (QuotedText.Pair pair : quoted.emphases()) {
      if (!isMovable(pair)) {
        fix(pair.opener());
        fix(pair.closer());
      }
    }
  }

  MacroText macroText() {
    return macroText;
  }

  /** The marks of all emphases, also of those that no edit may move. */
  List<QuotedText.Pair> pairs() {
    return quoted.emphases();
  }

  /** Adds the content to a block, given where it starts in the block's source. */
  void addTo(BlockBuilder block, int shift) {
    List<TextEdit> decodings = text.decodings();
    List<Span> links = new ArrayList<>(macroText.linkTexts());
    links.sort(Comparator.comparingInt(Span::end));
    boolean hasPairs = !links.isEmpty() || !quoted.emphases().isEmpty();
    lengthsAfter = new int[hasPairs ? text.length() : 0];
    int nextDecoding = 0;
    int nextLink = 0;
    int end;
    for (int start = 0; start < text.length(); start = end) {
      TextEdit decoding = nextDecoding < decodings.size() ? decodings.get(nextDecoding) : null;
      if (decoding != null && decoding.start() == start) {
        end = decoding.end();
        block.addDecoded(decoding.text(), start + shift, end + shift);
        nextDecoding++;
      } else {
        end = endOfPiece(start, decoding == null ? text.length() : decoding.start());
        addPiece(block, new Span(start, end), shift);
      }
      if (hasPairs) {
        Arrays.fill(lengthsAfter, start, end, block.length());
      }
      for (; nextLink < links.size() && links.get(nextLink).end() <= end; nextLink++) {
        block.markLink(lengthsAfter[links.get(nextLink).start() - 1]);
      }
    }
  }

  /** The emphases of the block that {@link #addTo} has filled. */
  List<Emphasis> emphases(int shift) {
    List<Emphasis> emphases = new ArrayList<>();
    for (QuotedText.Pair pair : quoted.emphases()) {
      if (isMovable(pair)) {
        Span opener = pair.opener();
        Span closer = pair.closer();
        emphases.add(
            new Emphasis(
                lengthsAfter[opener.start()],
                lengthsAfter[closer.start()],
                new Span(opener.start() + shift, opener.end() + shift),
                new Span(closer.start() + shift, closer.end() + shift)));
      }
    }
    return emphases;
  }

  /** Whether any character of a stretch is the mark of an emphasis or a link. */
  boolean hasMarksIn(Span stretch) {
    return IntStream.range(stretch.start(), stretch.end())
        .mapToObj(text::roleAt)
        .anyMatch(role -> role == Role.DELIMITER || role == Role.MARKUP);
  }

  /** The text as a reader sees it, code included, and with attribute references as they stand. */
  String shown() {
    List<TextEdit> edits = new ArrayList<>(text.decodings());
    for (int start = 0; start < text.length(); start = text.endOfRole(start)) {
      switch (text.roleAt(start)) {
        case MARKUP, DELIMITER, OBJECT, BREAK ->
            edits.add(new TextEdit(start, text.endOfRole(start), ""));
        default -> {}
      }
    }
    edits.sort(TextEdit.IN_ORDER);
    return Text.trim(TextEdit.splice(text.raw(), edits).replace("`", ""));
  }

  /** Objects that touch are one. */
  private int endOfPiece(int start, int limit) {
    int end = text.endOfRole(start);
    while (end < limit && isObject(start) && isObject(end)) {
      end = text.endOfRole(end);
    }
    return Math.min(limit, end);
  }

  private boolean isObject(int offset) {
    return text.roleAt(offset) == Role.CODE || text.roleAt(offset) == Role.OBJECT;
  }

  private void addPiece(BlockBuilder block, Span piece, int shift) {
    int start = block.length();
    Role role = text.roleAt(piece.start());
    switch (role) {
      case TEXT, ADDRESS ->
          block.addDecoded(piece.of(text.raw()), piece.start() + shift, piece.end() + shift);
      case MARKUP, DELIMITER -> {}
      default -> {
        // The stand-in belongs where its markup starts, even at the start of a block.
        block.addDecoded("", piece.start() + shift, piece.start() + shift);
        if (role == Role.BREAK) {
          block.addBreak(' ');
        } else {
          block.addObject();
        }
      }
    }
    if (role == Role.ADDRESS) {
      block.mark(start, Zone.OPAQUE);
    }
  }

  /** A mark that lies in code or in a link's target must stay there, and so must its partner. */
  private boolean isMovable(QuotedText.Pair pair) {
    return text.isAll(Role.DELIMITER, pair.opener().start(), pair.opener().end())
        && text.isAll(Role.DELIMITER, pair.closer().start(), pair.closer().end());
  }

  private void fix(Span mark) {
    for (int at = mark.start(); at < mark.end(); at++) {
      if (text.roleAt(at) == Role.DELIMITER) {
        text.assign(at, at + 1, Role.OBJECT);
      }
    }
  }
}
