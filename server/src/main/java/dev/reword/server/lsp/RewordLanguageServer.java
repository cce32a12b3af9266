package dev.reword.server.lsp;

import dev.reword.server.RuleSupply;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Speaks the Language Server Protocol. All work is done in turn, on one thread of its own. */
public final class RewordLanguageServer
    implements LanguageServer, TextDocumentService, WorkspaceService {
  /** Rule files are polled, since not every editor reports changes to files. */
  private static final long POLL_MILLISECONDS = 500;

  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final CompletableFuture<OpenDocuments> desk = new CompletableFuture<>();
  private final AtomicInteger waitingChanges = new AtomicInteger();
  private final String version;
  private volatile boolean shutDown;

  private RewordLanguageServer(String version) {
    this.version = version;
  }

  /** Serves until the client leaves, and says whether it has asked for a shutdown first. */
  @SuppressWarnings("FutureReturnValueIgnored") // These tasks report their own faults.
  public static boolean serve(
      InputStream in, OutputStream out, RuleSupply supply, Path folder, String version) {
    RewordLanguageServer server = new RewordLanguageServer(version);
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.desk.complete(new OpenDocuments(supply, folder, launcher.getRemoteProxy()));
    server.worker.scheduleWithFixedDelay(
        () -> server.change(desk -> {}),
        POLL_MILLISECONDS,
        POLL_MILLISECONDS,
        TimeUnit.MILLISECONDS);
    Future<Void> listening = launcher.startListening();
    CompletableFuture.runAsync(() -> server.endAfter(listening));
    try {
      return server.ended.join();
    } finally {
      listening.cancel(/* mayInterruptIfRunning= */ true);
      server.worker.shutdownNow();
    }
  }

  private void endAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (ExecutionException | InterruptedException e) {
      ended.completeExceptionally(e);
    }
  }

  /** Makes a change, and checks once no other is waiting. */
  private void change(Consumer<OpenDocuments> change) {
    waitingChanges.incrementAndGet();
    worker.execute(
        () -> {
          boolean last = waitingChanges.decrementAndGet() == 0;
          try {
            change.accept(desk.join());
            if (last) {
              desk.join().refresh();
            }
          } catch (RuntimeException e) {
            desk.join().tell("internal error: " + e);
          }
        });
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    capabilities.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, Fixes.FIX_ALL)));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("reword", version)));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    change(
        open ->
            open.documents.put(
                params.getTextDocument().getUri(), new EditorDocument(params.getTextDocument())));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    change(
        open ->
            Optional.ofNullable(open.documents.get(params.getTextDocument().getUri()))
                .ifPresent(
                    document -> {
                      params.getContentChanges().forEach(document::change);
                      document.version = params.getTextDocument().getVersion();
                    }));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    change(open -> open.close(params.getTextDocument().getUri()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    change(open -> {});
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    change(open -> {});
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<List<Either<org.eclipse.lsp4j.Command, CodeAction>>> codeAction(
      CodeActionParams params) {
    return desk.thenApplyAsync(
        open ->
            open.actions(params).stream()
                .map(Either::<org.eclipse.lsp4j.Command, CodeAction>forRight)
                .toList(),
        worker);
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return this;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }
}
