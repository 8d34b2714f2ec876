package org.laydown.dsl.editor.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server for .site files. */
public final class Server implements LanguageServer {
  private static final int SECONDS_TO_FINISH = 10;

  private static final ThreadFactory DAEMONS =
      task -> {
        Thread thread = new Thread(task, "Laydown language server");
        thread.setDaemon(true);
        return thread;
      };

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(DAEMONS);
  private final Documents documents = new Documents(worker);
  private final Requests requests = new Requests(documents);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private Server() {}

  /**
   * Serves one client until it says {@code exit} or its input ends.
   *
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, and else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    Server server = new Server();
    Lifecycle lifecycle = new Lifecycle();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, server.reader(), lifecycle::wrap);
    server.documents.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    server.ended.join();
    listening.cancel(false);
    server.worker.shutdown();
    try {
      server.worker.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return lifecycle.isShutDown() ? 0 : 1;
  }

  /** Runs the loop that reads messages, and ends the server with it. */
  private ExecutorService reader() {
    return new ThreadPoolExecutor(0, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), DAEMONS) {
      @Override
      protected void afterExecute(Runnable loop, Throwable failure) {
        ended.complete(true);
      }
    };
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Capabilities client = new Capabilities(params.getCapabilities());
    documents.use(client);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    can.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(
        client.prepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(true);
    if (!client.codeActionLiterals() && client.applyEdit()) {
      can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.COMMAND)));
    }
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Laydown")));
  }

  @Override
  public void initialized(InitializedParams params) {
    if (documents.capabilities().watchesFiles()) {
      TableWatch.watchWorkspace(documents.client());
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return CompletableFuture.supplyAsync(() -> null, worker);
  }

  @Override
  public void exit() {
    ended.complete(true);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return documents;
  }
}
