package dev.reword.documents.html;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The blocks and comments that have been found in a source so far.
 *
 * @param extra the text that counts as prose on request
 */
public record CollectedProse(
    String source,
    Set<ExtraText> extra,
    List<Block> blocks,
    List<IgnoreComments.Comment> comments) {
  public CollectedProse(String source) {
    this(source, Set.of());
  }

  public CollectedProse(String source, Set<ExtraText> extra) {
    this(source, extra, new ArrayList<>(), new ArrayList<>());
  }

  public Document toDocument() {
    return new Document(blocks, new IgnoreComments(source, comments));
  }
}
