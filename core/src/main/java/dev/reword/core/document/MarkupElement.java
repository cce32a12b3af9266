package dev.reword.core.document;

/**
 * A piece of a document's structure, named as the element that HTML would have for it: {@code h2},
 * {@code li}, {@code td}, {@code a}, {@code strong} and so on. Offsets are in the source.
 *
 * @param name in lower case
 * @param classes with spaces between them; empty for none
 */
public record MarkupElement(String name, String classes, int start, int end) {
  /** The name for the alternative text of an image. */
  public static final String ALT = "#alt";

  /** The name for a value of the front matter. Its key stands in the place of the classes. */
  public static final String FRONT_MATTER = "#front-matter";

  /** The class of a reStructuredText directive that docutils lacks, such as those of Sphinx. */
  public static final String EXTENSION = "#extension";

  /** The name for a word that a sign makes a name of, as in {@code @name} and {@code #tag}. */
  public static final String MARKED_NAME = "#name";

  /** The name for other text of an attribute, such as the title of a link. */
  public static final String LABEL = "#label";

  public MarkupElement(String name, int start, int end) {
    this(name, "", start, end);
  }
}
