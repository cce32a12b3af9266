package dev.reword.documents.markdown.syntax;

import org.commonmark.node.CustomNode;

/** The place of {@link SiteMarkup} in the tree of a paragraph. */
public final class SiteMarkupNode extends CustomNode {
  private final SiteMarkup markup;

  SiteMarkupNode(SiteMarkup markup) {
    this.markup = markup;
  }

  public SiteMarkup markup() {
    return markup;
  }
}
