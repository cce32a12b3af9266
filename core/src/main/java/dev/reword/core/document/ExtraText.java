package dev.reword.core.document;

/** Text that readers see, but that is prose only where the setting {@code also} names it. */
public enum ExtraText {
  /** Alternative text and titles of images and links, and the labels of controls. */
  ALT,
  /** The title and description of a document, where they stand apart from its body. */
  FRONT_MATTER
}
