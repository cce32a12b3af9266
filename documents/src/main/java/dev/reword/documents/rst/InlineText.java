package dev.reword.documents.rst;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import java.util.ArrayList;
import java.util.List;

/** The joined lines of a text element, read into a block. For one thread. */
final class InlineText {
  /** Markup whose content is prose, and where that content stands in the block. */
  record Enclosure(InlineMarkup markup, int start, int end) {}

  private final String text;
  private final TextElement.Kind kind;
  private final OffsetMap places;
  private final BlockBuilder block;
  private final List<InlineMarkup> markup;
  private final List<Enclosure> enclosures = new ArrayList<>(0);
  private boolean hasProse;

  private InlineText(String source, String text, TextElement.Kind kind, OffsetMap places) {
    this.text = text;
    this.kind = kind;
    this.places = places;
    block = new BlockBuilder(source);
    markup = InlineScanner.scan(text, kind);
    addAll();
  }

  /** Reads an element into a block whose source is that of the document. */
  static InlineText of(String source, TextElement element) {
    return new InlineText(source, element.joined(source), element.kind(), element.map());
  }

  /** Reads joined lines into a block of which they are the source. */
  static InlineText alone(String text, TextElement.Kind kind) {
    OffsetMap places = new OffsetMap();
    places.add(text.length(), 0, text.length());
    return new InlineText(text, text, kind, places);
  }

  String text() {
    return text;
  }

  List<InlineMarkup> markup() {
    return markup;
  }

  List<Enclosure> enclosures() {
    return enclosures;
  }

  BlockBuilder builder() {
    return block;
  }

  boolean hasProse() {
    return hasProse;
  }

  /** All that a reader sees, with the text of literals, roles and references. */
  String shown() {
    StringBuilder shown = new StringBuilder();
    int done = 0;
    for (InlineMarkup piece : markup) {
      shown.append(text, done, piece.start());
      if (piece.kind() == InlineMarkup.Kind.COLONS && kind == TextElement.Kind.GLOSSARY_TERM) {
        return ReferenceNames.unescaped(shown.toString());
      }
      shown.append(piece.content().of(text));
      done = piece.end();
    }
    return ReferenceNames.unescaped(shown.append(text, done, text.length()).toString());
  }

  private void addAll() {
    int done = 0;
    for (InlineMarkup piece : markup) {
      addProse(done, piece.start());
      done = piece.end();
      switch (piece.kind()) {
        case EMPHASIS, NAMED_LINK, LINK -> addEnclosed(piece);
        case FOOTNOTE -> addOpaque(' ', piece.start(), done);
        case COLONS -> {
          // What follows the term of a glossary is its key in the index.
          boolean hasKey = kind == TextElement.Kind.GLOSSARY_TERM;
          addOpaque(':', piece.start(), hasKey ? text.length() : done);
          if (hasKey) {
            return;
          }
        }
        default -> addOpaque(Characters.OBJECT, piece.start(), done);
      }
    }
    addProse(done, text.length());
  }

  /** Markup does not nest, but what an author puts in backquotes within it is meant as code. */
  private void addEnclosed(InlineMarkup piece) {
    int start = block.length();
    int offset = piece.content().start();
    int done = offset;
    String content = piece.content().of(text);
    if (content.indexOf('`') >= 0 || content.indexOf('{') >= 0) {
      for (InlineMarkup inner : InlineScanner.scan(content, TextElement.Kind.LINE)) {
        addProse(done, offset + inner.start());
        done = offset + inner.end();
        addOpaque(Characters.OBJECT, offset + inner.start(), done);
      }
    }
    addProse(done, piece.content().end());
    if (piece.isLink()) {
      block.markLink(start);
    }
    enclosures.add(new Enclosure(piece, start, block.length()));
  }

  /** A backslash makes the next character plain, and takes a space or a line break away. */
  private void addProse(int start, int end) {
    boolean hasEscapes = kind != TextElement.Kind.ALT_TEXT;
    int done = start;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (c == '\n') {
        addVerbatim(done, at);
        done = at + 1;
        add("\n", at, done);
      } else if (c == '\\' && hasEscapes) {
        addVerbatim(done, at);
        done = at + 1 < end ? text.offsetByCodePoints(at + 1, 1) : end;
        String escaped = text.substring(at + 1, done);
        if (!escaped.isEmpty() && !escaped.equals(" ") && !escaped.equals("\n")) {
          hasProse = true;
          add(escaped, at, done);
        }
        at = done - 1;
      }
    }
    addVerbatim(done, end);
  }

  private void addVerbatim(int start, int end) {
    if (start < end) {
      hasProse = true;
      add(text.substring(start, end), start, end);
    }
  }

  /** The stand-in has the source of its markup, so that text can be inserted on either side. */
  private void addOpaque(char standIn, int start, int end) {
    add(String.valueOf(standIn), start, end);
    block.mark(block.length() - 1, Zone.OPAQUE);
  }

  private void add(String decoded, int start, int end) {
    block.addDecoded(decoded, places.sourceStart(start), places.sourceEnd(end));
  }
}
