package dev.reword.server.lsp;

import dev.reword.editor.EditorClient;
import dev.reword.editor.OpenDocuments;
import dev.reword.editor.RangeEdit;
import dev.reword.editor.TextRange;
import dev.reword.project.RuleRequest;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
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

  /** Fixing all rewrites the whole text, so a longer one has it only when that is asked for. */
  private static final int LONGEST_FIXED_UNASKED = 50_000;

  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final CompletableFuture<EditorClient> client = new CompletableFuture<>();
  private final CompletableFuture<OpenDocuments> documents;
  private final AtomicInteger waitingChanges = new AtomicInteger();
  private final String version;
  private volatile boolean shutDown;

  private RewordLanguageServer(RuleRequest rules, String version) {
    this.documents = client.thenApply(editor -> new OpenDocuments(rules, editor));
    this.version = version;
  }

  /** Serves until the client leaves, and says whether it has asked for a shutdown first. */
  @SuppressWarnings("FutureReturnValueIgnored") // These tasks report their own faults.
  public static boolean serve(InputStream in, OutputStream out, RuleRequest rules, String version) {
    RewordLanguageServer server = new RewordLanguageServer(rules, version);
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.client.complete(new ProtocolClient(launcher.getRemoteProxy()));
    server.worker.scheduleWithFixedDelay(
        () -> server.change(open -> {}),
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
            change.accept(documents.join());
            if (last) {
              documents.join().refresh();
            }
          } catch (RuntimeException e) {
            client.join().showError("internal error: " + e);
          }
        });
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    capabilities.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, ProtocolTypes.FIX_ALL)));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("reword", version)));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    change(
        open ->
            open.open(
                item.getUri(),
                Objects.toString(item.getLanguageId()),
                item.getVersion(),
                item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier document = params.getTextDocument();
    change(
        open -> {
          for (TextDocumentContentChangeEvent event : params.getContentChanges()) {
            TextRange range =
                event.getRange() == null ? null : ProtocolTypes.textRange(event.getRange());
            open.change(document.getUri(), document.getVersion(), range, event.getText());
          }
        });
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
    return documents.thenApplyAsync(
        open ->
            actions(open, params).stream()
                .map(Either::<org.eclipse.lsp4j.Command, CodeAction>forRight)
                .toList(),
        worker);
  }

  private static List<CodeAction> actions(OpenDocuments open, CodeActionParams request) {
    String uri = request.getTextDocument().getUri();
    List<CodeAction> actions = new ArrayList<>();
    if (isWanted(CodeActionKind.QuickFix, request)) {
      TextRange range = ProtocolTypes.textRange(request.getRange());
      open.quickFixes(uri, range).forEach(fix -> actions.add(ProtocolTypes.quickFix(uri, fix)));
      open.silencingActions(uri, range).forEach(each -> actions.add(ProtocolTypes.silencing(each)));
    }
    List<RangeEdit> all = offersFixAll(request, open.lengthOf(uri)) ? open.fixAll(uri) : List.of();
    if (!all.isEmpty()) {
      actions.add(ProtocolTypes.fixAll(uri, all));
    }
    return actions;
  }

  private static boolean offersFixAll(CodeActionParams request, int length) {
    return kindsOf(request).isEmpty()
        ? length <= LONGEST_FIXED_UNASKED
        : isWanted(ProtocolTypes.FIX_ALL, request);
  }

  private static boolean isWanted(String kind, CodeActionParams request) {
    List<String> only = kindsOf(request);
    return only.isEmpty() || only.stream().anyMatch(asked -> (kind + ".").startsWith(asked + "."));
  }

  private static List<String> kindsOf(CodeActionParams request) {
    List<String> only = request.getContext() == null ? null : request.getContext().getOnly();
    return only == null ? List.of() : only;
  }

  /** Reword's own request: the ranges of a document that match a pattern of match syntax. */
  @JsonRequest("reword/search")
  public CompletableFuture<List<Range>> search(SearchParams params) {
    return documents.thenApplyAsync(
        open -> {
          try {
            return open.search(params.uri, params.pattern).stream()
                .map(ProtocolTypes::range)
                .toList();
          } catch (IllegalArgumentException fault) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.InvalidParams, fault.getMessage(), null));
          }
        },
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
