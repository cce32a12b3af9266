package dev.reword.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be shown in an editor. */
public interface EditorClient {
  /**
   * Replaces the diagnostics of a document.
   *
   * @param version that of the text which they are about; null if they are about none in particular
   */
  void publish(String uri, @Nullable Integer version, List<EditorDiagnostic> diagnostics);

  /** Shows an error that has no place in any document. */
  void showError(String message);
}
