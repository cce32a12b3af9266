package dev.reword.documents.parts;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A file, opened. Its methods throw {@link RewordFault} with the cause if they cannot go on. */
public interface DocumentFile {
  /** Gives each part that holds prose, in reading order. */
  void forEachPart(Consumer<DocumentPart> action);

  /** Writes the file with each part edited, and says whether anything has changed. */
  boolean rewrite(Function<DocumentPart, List<TextEdit>> editor, OutputStream out)
      throws IOException;

  /**
   * Those of the edits to a part that this file can take.
   *
   * @param warnings is told of edits that are left out, or that will not last
   */
  default List<TextEdit> admit(DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
    return edits;
  }

  /** A file that is one text. */
  static DocumentFile of(DocumentPart part) {
    return new DocumentFile() {
      @Override
      public void forEachPart(Consumer<DocumentPart> action) {
        action.accept(part);
      }

      @Override
      public boolean rewrite(Function<DocumentPart, List<TextEdit>> editor, OutputStream out)
          throws IOException {
        return part.content().write(editor.apply(part), out);
      }
    };
  }
}
