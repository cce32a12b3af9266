package dev.reword.core.engine;

import dev.reword.core.text.TextEdit;
import java.util.List;

/**
 * What is to be done to a document.
 *
 * @param edits the source edits, in order
 * @param declined how many changes were left out because they would have damaged the markup
 * @param held how many were held back because they are doubted
 */
public record RewriteResult(List<TextEdit> edits, int declined, int held) {
  public static final RewriteResult NONE = new RewriteResult(List.of(), 0, 0);
}
