package dev.reword.documents.html;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.IgnoreComments;
import java.util.ArrayList;
import java.util.List;

/** The blocks and comments that have been found in a source so far. */
public record CollectedProse(
    String source, List<Block> blocks, List<IgnoreComments.Comment> comments) {
  public CollectedProse(String source) {
    this(source, new ArrayList<>(), new ArrayList<>());
  }

  public Document toDocument() {
    return new Document(blocks, new IgnoreComments(source, comments));
  }
}
