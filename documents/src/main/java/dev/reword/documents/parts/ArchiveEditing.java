package dev.reword.documents.parts;

import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a type of archive does with the edits that the rules ask for. For one rewriting. */
public interface ArchiveEditing {
  /** Makes each edit as it is. */
  ArchiveEditing DIRECT = new ArchiveEditing() {};

  /** As {@link DocumentFile#admit}. It may be asked again about the edits that it has admitted. */
  default List<TextEdit> admit(DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
    return edits;
  }

  /** The edits that are made for those that have been admitted. */
  default List<TextEdit> finish(DocumentPart part, List<TextEdit> edits) {
    return edits;
  }

  /** Edits to entries without prose, by their names. They are asked for after all parts. */
  default Map<String, List<TextEdit>> otherEdits() {
    return Map.of();
  }

  /** Whether the file has a digital signature, and so must not be changed. */
  default boolean isSigned() {
    return false;
  }
}
