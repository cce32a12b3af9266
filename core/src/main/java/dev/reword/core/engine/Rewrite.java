package dev.reword.core.engine;

import dev.reword.core.text.Edit;
import java.util.List;

/**
 * What is to be done to a document.
 *
 * @param edits the source edits, in order
 * @param declined how many changes were left out because they would have damaged the markup
 */
public record Rewrite(List<Edit> edits, int declined) {
  public static final Rewrite NONE = new Rewrite(List.of(), 0);
}
