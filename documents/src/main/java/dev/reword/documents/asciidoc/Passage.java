package dev.reword.documents.asciidoc;

import dev.reword.core.text.Span;
import java.util.Set;

/**
 * A stretch of inline text, with what a writer must know of the blocks around it.
 *
 * @param lines the content with the rest of its first and last line, such as a list's marker
 */
record Passage(Kind kind, Span content, Span lines, Enclosure enclosure, Set<Trait> traits) {
  /** The place that the text has in its block. */
  enum Kind {
    /** A paragraph, or the text of a list item. */
    PARAGRAPH,
    /** Text in which no block can start: a plain cell, or the purpose in a manual page. */
    INLINE_ONLY,
    TERM,
    TITLE,
    UNDERLINED_TITLE,
    BLOCK_TITLE,
    /** A block macro, which has no prose but for an image's alternative text and title. */
    MACRO,
    /** No prose, but it may hold links: an attribute's value, or a listing with macros. */
    LINKS_ONLY
  }

  /** Something that holds for a passage. */
  enum Trait {
    /** It has the inline syntax of AsciiDoc.py, which Asciidoctor calls compatibility mode. */
    LEGACY,
    /** Its file looks like one in that syntax, but does not say so, as an included one need not. */
    MAYBE_LEGACY,
    /** Not all substitutions apply to it, so an escape might show. */
    NO_ESCAPES,
    /** A section title could stand where it starts. */
    AT_SECTION_LEVEL,
    /** It has no title or attributes, and lies in no list. */
    STANDS_ALONE,
    HAS_ID,
    TABLE_HEADER,
    /** It starts on a table's first line, whose end decides on the columns and the header. */
    FIXED_LINES,
    MAY_BE_EMPTY
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** A stretch of the content as a passage. Only at the content's ends is there more of a line. */
  Passage within(Span stretch) {
    int start = stretch.start() == content.start() ? lines.start() : stretch.start();
    int end = stretch.end() == content.end() ? lines.end() : stretch.end();
    return new Passage(kind, stretch, new Span(start, end), enclosure, traits);
  }

  /** Whether it names something, and so must keep some text. */
  boolean isLabel() {
    return isTitle() || kind == Kind.BLOCK_TITLE || kind == Kind.TERM;
  }

  boolean isTitle() {
    return kind == Kind.TITLE || kind == Kind.UNDERLINED_TITLE;
  }
}
