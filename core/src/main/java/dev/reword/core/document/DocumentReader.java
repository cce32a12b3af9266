package dev.reword.core.document;

import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Locates the prose of one type of document. However broken the source is, it never fails. */
public interface DocumentReader {
  /** Plain text: the whole source is prose, and nothing needs escaping. */
  DocumentReader TEXT = source -> new Document(List.of(Block.plain(source)), IgnoreComments.NONE);

  /** Reads a source that has no byte order mark. */
  Document read(String source);

  /** A reader of the same type that takes more text for prose. Each such text is a block. */
  default DocumentReader including(Set<ExtraText> extra) {
    return this;
  }

  /** The links of a source that may point to headings, in it or in other documents. */
  default List<SectionLink> sectionLinks(String source) {
    return List.of();
  }

  /** How the links of this type find a heading that they name by its title. */
  default TitleLookup titleLookup() {
    return TitleLookup.FIRST_IN_ANY_CASE;
  }

  /**
   * What lets a source be prefiltered before it is read; null if it cannot be, or if reading costs
   * nothing.
   */
  default @Nullable MarkupSkipper markup() {
    return null;
  }

  /**
   * Whether an author has typed the source, so that its lines are theirs. A program writes DOCX.
   */
  default boolean isSourceTyped() {
    return true;
  }

  /** The edits, in order, that set a page up; none for a document that is no page. */
  default List<TextEdit> setUp(String source, PageSetup setup) {
    return List.of();
  }
}
