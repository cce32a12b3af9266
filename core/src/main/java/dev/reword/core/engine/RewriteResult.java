package dev.reword.core.engine;

import dev.reword.core.rule.Doubt;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Map;

/**
 * What is to be done to a document.
 *
 * @param edits the source edits, in order
 * @param declined how many changes were left out because they would have damaged the markup
 * @param held how many were held back because they are doubted
 * @param heldForWording for each rule id, how many of those have the doubt {@link Doubt#WORDING}
 */
public record RewriteResult(
    List<TextEdit> edits, int declined, int held, Map<String, Integer> heldForWording) {
  public static final RewriteResult NONE = new RewriteResult(List.of(), 0, 0);

  public RewriteResult(List<TextEdit> edits, int declined, int held) {
    this(edits, declined, held, Map.of());
  }
}
