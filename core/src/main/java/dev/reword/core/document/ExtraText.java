package dev.reword.core.document;

/** What a reader gives only on request. */
public enum ExtraText {
  /** As prose: alternative text and titles of images and links, and the labels of controls. */
  ALT,
  /** As prose: the title and description of a document, where they stand apart from its body. */
  FRONT_MATTER,
  /** The document's {@link Outline}. It leaves the blocks as they are. */
  OUTLINE
}
