package dev.reword.documents.asciidoc;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Zone;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.asciidoc.MaskedText.Role;
import dev.reword.documents.asciidoc.Passage.Trait;
import dev.reword.documents.markdown.Emphasis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A passage whose inline markup has been found, ready to be made a block. For one thread. */
final class InlineContent {
  private static final String IMAGE = "image::";

  private final MaskedText text;
  private final QuotedText quoted;
  private final MacroText macroText;

  /** Reads {@code raw} as if it stood in the place of a passage. */
  InlineContent(String raw, Passage passage, boolean includesAlt) {
    text = new MaskedText(raw);
    quoted = new QuotedText(text);
    macroText = new MacroText(text, passage.is(Trait.LEGACY), includesAlt);
    PassageLines.mark(text, passage.enclosure());
    if (passage.kind() != Passage.Kind.MACRO) {
      quoted.mark(passage.is(Trait.LEGACY));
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

  /** Adds the content to a block, given where it starts in the block's source. */
  void addTo(BlockBuilder block, int shift) {
    List<TextEdit> decodings = text.decodings();
    List<Span> links = new ArrayList<>(macroText.linkTexts());
    links.sort(Comparator.comparingInt(Span::end));
    Map<Integer, Integer> linkStarts = new HashMap<>();
    links.forEach(link -> linkStarts.put(link.start(), -1));
    int nextDecoding = 0;
    int nextLink = 0;
    for (int start = 0; start < text.length(); ) {
      linkStarts.replace(start, block.length());
      boolean isDecoded =
          nextDecoding < decodings.size() && decodings.get(nextDecoding).start() == start;
      int end =
          isDecoded
              ? decodings.get(nextDecoding).end()
              : endOfPiece(start, decodings, nextDecoding);
      if (isDecoded) {
        block.addDecoded(decodings.get(nextDecoding++).text(), start + shift, end + shift);
      } else {
        addPiece(block, new Span(start, end), shift);
      }
      for (; nextLink < links.size() && links.get(nextLink).end() <= end; nextLink++) {
        int linkStart = linkStarts.getOrDefault(links.get(nextLink).start(), -1);
        block.markLink(linkStart < 0 ? block.length() : linkStart);
      }
      start = end;
    }
  }

  /** The emphases of the block that {@link #addTo} has filled, whose map is given. */
  List<Emphasis> emphases(OffsetMap map, int shift) {
    List<Emphasis> emphases = new ArrayList<>();
    for (QuotedText.Pair pair : quoted.emphases()) {
      if (isMovable(pair)) {
        Span opener = new Span(pair.opener().start() + shift, pair.opener().end() + shift);
        Span closer = new Span(pair.closer().start() + shift, pair.closer().end() + shift);
        emphases.add(
            new Emphasis(map.offsetOf(opener.end()), map.offsetOf(closer.start()), opener, closer));
      }
    }
    return emphases;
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

  private int endOfPiece(int start, List<TextEdit> decodings, int nextDecoding) {
    int limit =
        nextDecoding < decodings.size() ? decodings.get(nextDecoding).start() : text.length();
    int end = start;
    while (end < limit && end == start || (end < limit && isObject(start) && isObject(end))) {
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
        // The stand-in belongs where the markup starts, inside any emphasis around it.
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
