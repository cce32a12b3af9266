package dev.reword.benchmarks.sites;

import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** A language that tools render into: what its elements mean to the comparison. */
interface PageMarkup {
  Element parse(String page);

  /** Whether nothing in the element may change. Its words are not counted. */
  boolean isCode(Element element);

  /**
   * Whether the tool wrote the element, as it does a table of contents. It may repeat the edits of
   * other text, and its words are not counted.
   */
  boolean isGenerated(Element element);

  /** Whether a word may go on over the element's edge. */
  boolean isInline(Element element);

  boolean isHeading(Element element);

  /** Whether the element's id may be made of the text of a heading. */
  boolean isHeadingAnchor(Element element);

  /** An attribute's value, without what depends on the length of the text or on counters. */
  String stableValueOf(Attribute attribute);
}
