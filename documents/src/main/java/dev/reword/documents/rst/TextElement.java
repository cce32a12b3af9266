package dev.reword.documents.rst;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines that docutils joins and reads as inline text.
 *
 * @param adornments the overline and underline of a title
 */
record TextElement(
    Kind kind, List<SourceLine> lines, BodyContext context, List<SourceLine> adornments) {
  /** What the text is to the document. */
  enum Kind {
    PARAGRAPH,
    TITLE,
    TERM,
    GLOSSARY_TERM,
    /** A line of a line block, which can hold no other block. */
    LINE,
    /** The value of an option, in which nothing is markup. */
    ALT_TEXT;

    /** Whether two colons at its end say that code follows. */
    boolean canAnnounceLiteral() {
      return this == PARAGRAPH || this == TERM;
    }
  }

  TextElement(Kind kind, List<SourceLine> lines, BodyContext context) {
    this(kind, lines, context, List.of());
  }

  /** The lines, with a line feed between them. */
  String joined(String source) {
    if (lines.size() == 1) {
      return lines.get(0).of(source);
    }
    StringBuilder text = new StringBuilder();
    for (SourceLine line : lines) {
      text.append(source, line.start(), line.end()).append('\n');
    }
    return text.substring(0, text.length() - 1);
  }

  /** The part of this element that lies in a stretch of the source. */
  TextElement within(String source, Span stretch) {
    List<SourceLine> part = new ArrayList<>();
    int first = BinarySearch.firstAtLeast(lines, SourceLine::end, stretch.start() + 1);
    for (int i = first; i < lines.size() && lines.get(i).start() < stretch.end(); i++) {
      SourceLine line = lines.get(i);
      int start = Math.max(line.start(), stretch.start());
      part.add(
          SourceLine.trimmed(source, start, Math.min(line.end(), stretch.end()), line.column()));
    }
    return new TextElement(kind, part, context);
  }

  /** From offsets in the joined lines to offsets in the source. */
  OffsetMap map() {
    OffsetMap map = new OffsetMap();
    for (int i = 0; i < lines.size(); i++) {
      SourceLine line = lines.get(i);
      if (i > 0) {
        map.add(1, lines.get(i - 1).end(), line.start());
      }
      map.add(line.length(), line.start(), line.end());
    }
    return map;
  }
}
