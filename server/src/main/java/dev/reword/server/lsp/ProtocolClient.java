package dev.reword.server.lsp;

import dev.reword.editor.EditorClient;
import dev.reword.editor.EditorDiagnostic;
import java.util.List;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Shows diagnostics and errors through the protocol. */
record ProtocolClient(LanguageClient client) implements EditorClient {
  @Override
  public void publish(String uri, @Nullable Integer version, List<EditorDiagnostic> diagnostics) {
    client.publishDiagnostics(
        new PublishDiagnosticsParams(
            uri, diagnostics.stream().map(ProtocolTypes::diagnostic).toList(), version));
  }

  @Override
  public void showError(String message) {
    client.showMessage(new MessageParams(MessageType.Error, "Reword: " + message));
  }
}
