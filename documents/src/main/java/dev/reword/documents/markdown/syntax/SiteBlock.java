package dev.reword.documents.markdown.syntax;

import org.commonmark.node.CustomBlock;

/** The place of a {@link BlockConstruct} in the tree. */
public final class SiteBlock extends CustomBlock {
  /** How it holds its children. */
  public enum Kind {
    /** An admonition or directive, which holds its whole body. */
    CONTAINER,
    /** The definition of a term. */
    DEFINITION,
    /** Markup that holds at most the rest of its last line, such as a tag or a fence of colons. */
    MARKUP,
    /** Lines whose indentation means nothing. */
    INDENTATION
  }

  private final Kind kind;

  SiteBlock(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
