package dev.reword.documents.markdown.syntax;

import org.jspecify.annotations.Nullable;

/** Syntax that can start anywhere in a paragraph. It keeps no state. */
interface InlineConstruct {
  /** The characters that it can start with. */
  String triggers();

  /** The markup that starts at a trigger; null if there is none. */
  @Nullable SiteMarkup recognise(MarkdownSource source, int start);

  /** Whether it is a block of its own where nothing else stands on its lines. */
  default boolean mayBeBlock() {
    return false;
  }
}
