package dev.reword.core.document;

import dev.reword.core.text.TextEdit;
import java.util.List;

/**
 * Markup whose shape depends on the text of several blocks, such as the borders of a table that is
 * drawn in characters. It is mended after the blocks have been written, for all of them at once.
 */
public interface SourceLayout {
  /** For a source in which no block's length matters to another. */
  SourceLayout FREE = edits -> edits;

  /** The edits of the source, which are in order, with those that keep its layout among them. */
  List<TextEdit> fit(List<TextEdit> edits);

  /**
   * The same for the edits of one finding. It gives no edits at all once the findings of a document
   * have needed too many, since each of them may need one for every row of a table.
   */
  default List<TextEdit> fitFinding(List<TextEdit> edits) {
    return fit(edits);
  }
}
