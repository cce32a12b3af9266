package dev.reword.core.document;

import java.util.List;

/**
 * The structure of a document, which a reader gives only when it is asked for {@link
 * ExtraText#OUTLINE}.
 *
 * @param elements in any order; two of them either nest or stand apart
 * @param otherText alternative text, values of the front matter, marked names and the fixed titles
 *     of a manual page, which are not among the document's blocks. Rules may report on them, and
 *     never edit them
 */
public record Outline(List<MarkupElement> elements, List<Block> otherText) {
  public static final Outline NONE = new Outline(List.of(), List.of());
}
