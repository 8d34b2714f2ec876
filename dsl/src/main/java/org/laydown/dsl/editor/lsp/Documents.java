package org.laydown.dsl.editor.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Site;

/**
 * The open texts. Each is checked shortly after its last change, or when a file that it reads
 * changes.
 */
public final class Documents implements WorkspaceService {
  private static final int QUIET_MILLISECONDS = 150;

  private final ScheduledExecutorService worker;
  private final Map<String, OpenText> open = new ConcurrentHashMap<>();
  private final TableWatch watch = new TableWatch();
  private volatile @Nullable LanguageClient client;
  private volatile Capabilities capabilities = new Capabilities(null);

  Documents(ScheduledExecutorService worker) {
    this.worker = worker;
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  void use(Capabilities declared) {
    capabilities = declared;
  }

  Capabilities capabilities() {
    return capabilities;
  }

  void open(String uri, int version, String text) {
    put(new OpenText(uri, version, text), 0);
  }

  void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    OpenText text = open.get(uri);
    if (text != null) {
      for (TextDocumentContentChangeEvent change : changes) {
        text = text.changed(version, change);
      }
      put(text, QUIET_MILLISECONDS);
    }
  }

  /** Reads its tables and drawings again. */
  void refresh(String uri) {
    OpenText text = open.get(uri);
    if (text != null) {
      put(text.again(), QUIET_MILLISECONDS);
    }
  }

  void close(String uri) {
    open.remove(uri);
    worker.execute(
        () -> {
          watch.update(uri, List.of(), client(), capabilities);
          client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
  }

  /** Answers from the text as it is now, without holding up the messages that follow. */
  <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<OpenText, T> request) {
    OpenText text = open.get(document.getUri());
    return text == null
        ? CompletableFuture.failedFuture(refusal(document.getUri() + " is not open."))
        : CompletableFuture.supplyAsync(() -> request.apply(text), worker);
  }

  static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // the check reports its own failure
  private void put(OpenText text, int delay) {
    open.put(text.uri(), text);
    worker.schedule(() -> check(text), delay, TimeUnit.MILLISECONDS);
  }

  private void check(OpenText text) {
    if (!text.equals(open.get(text.uri()))) {
      return;
    }
    try {
      Site site = text.document().site();
      watch.update(text.uri(), site.tableFiles(), client(), capabilities);
      List<Diagnostic> found =
          site.diagnostics().stream().map(one -> text.diagnostic(one, capabilities)).toList();
      client().publishDiagnostics(new PublishDiagnosticsParams(text.uri(), found, text.version()));
    } catch (RuntimeException fault) {
      String message =
          "Laydown could not check " + text.uri() + ", by a fault of its own: " + fault;
      client().showMessage(new MessageParams(MessageType.Error, message));
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    open.keySet().forEach(this::refresh);
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return CodeActions.run(params, this);
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }
}
