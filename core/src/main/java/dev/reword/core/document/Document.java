package dev.reword.core.document;

import java.util.List;

/** The prose of a source, and the comments that switch rules off in parts of it. */
public record Document(
    List<Block> blocks, IgnoreComments ignoreComments, SourceLayout layout, Outline outline) {
  public Document(List<Block> blocks, IgnoreComments ignoreComments, SourceLayout layout) {
    this(blocks, ignoreComments, layout, Outline.NONE);
  }

  public Document(List<Block> blocks, IgnoreComments ignoreComments) {
    this(blocks, ignoreComments, SourceLayout.FREE);
  }
}
