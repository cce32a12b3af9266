package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the packaged jar can show of {@code reword lsp}. */
class LspCommandIT implements LanguageClient {
  private final CompletableFuture<PublishDiagnosticsParams> published = new CompletableFuture<>();

  @Test
  void publishesADiagnosticAndExitsInOrder(@TempDir Path folder)
      throws IOException, InterruptedException, ExecutionException, TimeoutException {
    Files.writeString(folder.resolve("reword.yml"), "rules: [{find: cat, replace: owl}]");
    String uri = folder.resolve("note.md").toUri().toString();
    Process process = ServerProcess.command(folder, "lsp").start();
    try {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this, process.getInputStream(), process.getOutputStream());
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      server.initialize(new InitializeParams()).get();
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(new TextDocumentItem(uri, "markdown", 1, "😀 cat")));

      assertThat(published.get(1, TimeUnit.MINUTES).getDiagnostics())
          .extracting(diagnostic -> diagnostic.getRange().getStart().getCharacter())
          .containsExactly(3);

      server.shutdown().get();
      server.exit();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroy();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    if (params.getUri().endsWith("note.md")) {
      published.complete(params);
    }
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}
}
