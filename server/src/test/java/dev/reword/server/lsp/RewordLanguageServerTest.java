package dev.reword.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.project.RuleRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewordLanguageServerTest implements LanguageClient {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

  private List<Diagnostic> next(Path file) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams params = published.poll(1, TimeUnit.MINUTES);
      assertThat(params).isNotNull();
      if (params.getUri().equals(file.toUri().toString())) {
        return params.getDiagnostics();
      }
    }
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  private static Future<Boolean> serve(Path folder, Pipe in, Pipe out) {
    RuleRequest rules = new RuleRequest(folder, List.of(), System.err::println);
    return CompletableFuture.supplyAsync(
        () ->
            RewordLanguageServer.serve(
                Channels.newInputStream(in.source()),
                Channels.newOutputStream(out.sink()),
                rules,
                "1.0"),
        task -> new Thread(task, "language server").start());
  }

  private static List<CodeAction> actions(
      TextDocumentService documents, String uri, Range range, List<String> only)
      throws InterruptedException, ExecutionException {
    CodeActionParams request =
        new CodeActionParams(
            new TextDocumentIdentifier(uri), range, new CodeActionContext(List.of(), only));
    return documents.codeAction(request).get().stream().map(action -> action.getRight()).toList();
  }

  private static void assertFixesALongTextOnlyOnRequest(TextDocumentService documents)
      throws InterruptedException, ExecutionException {
    String uri = "untitled:long";
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(uri, "plaintext", 1, "cat\n\n" + "More.\n\n".repeat(10_000))));

    assertThat(actions(documents, uri, range(0, 0, 0), null))
        .extracting(CodeAction::getKind)
        .containsOnly("quickfix");
    assertThat(actions(documents, uri, range(0, 0, 0), List.of("source.fixAll")))
        .extracting(CodeAction::getKind)
        .containsExactly("source.fixAll.reword");
    documents.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  @Test
  void reportsFixesAndFollowsItsRules(@TempDir Path temporary)
      throws IOException, InterruptedException, ExecutionException {
    Path folder = temporary.toRealPath();
    Path rules =
        Files.writeString(
            folder.resolve("reword.yml"), "rules: [{find: cat, replace: [owl, hen]}]");
    Path note = folder.resolve("my note.md");
    String uri = note.toUri().toString();
    Pipe toServer = Pipe.open();
    Pipe toClient = Pipe.open();
    Future<Boolean> endedInOrder = serve(folder, toServer, toClient);
    try (OutputStream requests = Channels.newOutputStream(toServer.sink())) {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this, Channels.newInputStream(toClient.source()), requests);
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      TextDocumentService documents = server.getTextDocumentService();
      server.initialize(new InitializeParams()).get();
      documents.didOpen(
          new DidOpenTextDocumentParams(
              new TextDocumentItem(uri, "markdown", 1, "`cat`\r\n\r\n😀 a cat\r\n")));
      assertThat(next(note)).extracting(Diagnostic::getRange).containsExactly(range(2, 5, 8));

      documents.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, 2),
              List.of(new TextDocumentContentChangeEvent(range(0, 0, 5), "😀 Cat"))));
      assertThat(next(note))
          .extracting(Diagnostic::getRange)
          .containsExactly(range(0, 3, 6), range(2, 5, 8));
      List<CodeAction> actions = actions(documents, uri, range(2, 6, 6), null);
      assertThat(actions)
          .extracting(CodeAction::getTitle)
          .containsExactly(
              "Replace with \"owl\"",
              "Replace with \"hen\"",
              "Ignore \"cat\" on this line",
              "Switch \"cat\" off in reword.yml",
              "Fix all with Reword");
      assertThat(actions.get(3).getEdit().getChanges()).containsOnlyKeys(rules.toUri().toString());
      assertThat(List.of(actions.get(0), actions.get(1), actions.get(4)))
          .extracting(action -> action.getEdit().getChanges().get(uri))
          .containsExactly(
              List.of(new TextEdit(range(2, 3, 4), "an"), new TextEdit(range(2, 5, 8), "owl")),
              List.of(new TextEdit(range(2, 5, 8), "hen")),
              List.of(
                  new TextEdit(range(0, 3, 6), "Owl"),
                  new TextEdit(range(2, 3, 4), "an"),
                  new TextEdit(range(2, 5, 8), "owl")));
      assertFixesALongTextOnlyOnRequest(documents);

      Files.move(
          Files.writeString(folder.resolve("draft"), "rules:\n  - {fnd: a}"),
          rules,
          StandardCopyOption.ATOMIC_MOVE);
      assertThat(next(rules)).extracting(Diagnostic::getRange).containsExactly(range(1, 5, 6));
      assertThat(next(note)).hasSize(2);
      documents.didOpen(
          new DidOpenTextDocumentParams(
              new TextDocumentItem(rules.toUri().toString(), "yaml", 1, "rules: [{find: a}]")));
      assertThat(next(rules)).isEmpty();
      assertThat(next(note)).extracting(Diagnostic::getRange).containsExactly(range(2, 3, 4));

      server.shutdown().get();
      server.exit();
      assertThat(endedInOrder.get()).isTrue();
    } finally {
      toClient.sink().close();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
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
