package dev.reword.core.document;

/** How a language finds the heading of a link that names it by its title. */
public enum TitleLookup {
  /** The first with that title in any case, as for {@code [[Page#Title]]}. */
  FIRST_IN_ANY_CASE,
  /** The first with just that title, as in AsciiDoc. */
  FIRST_IN_SAME_CASE,
  /** The only one with that title in any case, as in reStructuredText. A second is an error. */
  ONLY_IN_ANY_CASE
}
