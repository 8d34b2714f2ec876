package org.laydown.dsl.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the server as an editor would. */
@Timeout(60)
class ServerTest {
  private static final String SITE =
      """
      facility Office area 60
      facility  仓库
      locations 1..3
      matrix trips(facility, facility) [
                Office  仓库
        Office       0     1
        仓库         1     0
      ]
      fix Office at 1
      """
          .replace("\n", "\r\n");

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Client client = new Client();
  @TempDir private Path folder;
  private Future<Integer> status;
  private LanguageServer server;
  private TextDocumentService texts;
  private TextDocumentIdentifier document;
  private Pipe toServer;
  private Pipe toClient;

  /** Keeps the diagnostics that it is sent. */
  public static final class Client implements LanguageClient {
    final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    final BlockingQueue<String> shown = new LinkedBlockingQueue<>();

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {
      shown.add(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return new CompletableFuture<>();
    }
  }

  @BeforeEach
  void connect() throws Exception {
    toServer = Pipe.open();
    toClient = Pipe.open();
    status =
        threads.submit(
            () ->
                Server.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toClient.sink())));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            client,
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            consumer -> consumer);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    texts = server.getTextDocumentService();
    InitializeParams hello = new InitializeParams();
    TextDocumentClientCapabilities can = new TextDocumentClientCapabilities();
    can.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    can.setCodeAction(
        new CodeActionCapabilities(
            new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of("quickfix"))),
            false));
    can.setDocumentSymbol(new DocumentSymbolCapabilities());
    can.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    hello.setCapabilities(new ClientCapabilities(null, can, null));
    assertThat(server.initialize(hello).get().getCapabilities().getHoverProvider().getLeft())
        .isTrue();
    document = new TextDocumentIdentifier(folder.resolve("my site.site").toUri().toString());
    texts.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(document.getUri(), "site", 1, SITE)));
    assertThat(errors()).isEmpty();
  }

  @AfterEach
  void disconnect() throws Exception {
    server.shutdown().get();
    server.exit();
    assertThat(status.get()).isZero();
    toServer.sink().close();
    toClient.sink().close();
    threads.shutdown();
  }

  private List<Diagnostic> errors() throws InterruptedException {
    return client.published.take().getDiagnostics().stream()
        .filter(one -> one.getSeverity() == DiagnosticSeverity.Error)
        .toList();
  }

  private void type(Range range, String text) {
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(document.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void reportsASlipAndOffersItsFix() throws Exception {
    type(range(8, 5, 6), "");
    Diagnostic error = errors().get(0);
    assertThat(error.getRange()).isEqualTo(range(8, 4, 9));
    assertThat(error.getMessage().getLeft()).contains("Did you mean");
    CodeAction fix =
        texts
            .codeAction(
                new CodeActionParams(document, range(8, 6, 6), new CodeActionContext(List.of())))
            .get()
            .get(0)
            .getRight();
    assertThat(fix.getEdit().getChanges().get(document.getUri()))
        .containsExactly(new TextEdit(range(8, 4, 9), "Office"));
    texts.didClose(new DidCloseTextDocumentParams(document));
    assertThat(errors()).isEmpty();
  }

  @Test
  void checksAgainWhenATableFileChanges() throws Exception {
    type(range(9, 0, 0), "matrix m(facility, facility) from \"m.csv\"");
    assertThat(errors()).hasSize(1);
    Path table = Files.writeString(folder.resolve("m.csv"), ",Office,仓库\nOffice,0,1\n仓库,1,0\n");
    FileEvent created = new FileEvent(table.toUri().toString(), FileChangeType.Created);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(created)));
    assertThat(errors()).isEmpty();
  }

  @Test
  void followsAListOfFacilitiesAndTellsANamesRow() throws Exception {
    Path list = Files.writeString(folder.resolve("list.csv"), "Name\nHut\n");
    type(range(9, 0, 0), "fix Store at 2 facilities from \"list.csv\"");
    assertThat(errors()).hasSize(1);
    Files.writeString(list, "Name\n\nStore\n");
    FileEvent changed = new FileEvent(list.toUri().toString(), FileChangeType.Changed);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(changed)));
    assertThat(errors()).isEmpty();

    assertThat(texts.definition(new DefinitionParams(document, new Position(9, 6))).get().getLeft())
        .singleElement()
        .satisfies(place -> assertThat(place.getRange()).isEqualTo(range(9, 31, 41)));
    assertThat(client.shown.take()).isEqualTo("Store is declared in list.csv, row 3.");
  }

  @Test
  void checksAgainWhenADrawingChanges() throws Exception {
    String plot =
        "0|SECTION|2|ENTITIES|0|CIRCLE|8|%s|10|0|20|0|40|30|0|ENDSEC|0|EOF|".replace('|', '\n');
    Path drawing = Files.writeString(folder.resolve("survey.dxf"), plot.formatted("FENCE"));
    String site =
        """
        drawing "survey.dxf"
        boundary from layer "PLOT"
        grid cell 5
        facility Store size 5 x 5
        """;
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(document.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(site))));
    assertThat(errors()).singleElement().asString().contains("FENCE");
    Files.writeString(drawing, plot.formatted("PLOT"));
    FileEvent changed = new FileEvent(drawing.toUri().toString(), FileChangeType.Changed);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(changed)));
    assertThat(errors()).isEmpty();
  }

  private List<CompletionItem> complete(int line, int column) throws Exception {
    return texts
        .completion(new CompletionParams(document, new Position(line, column)))
        .get()
        .getRight()
        .getItems();
  }

  @Test
  void completesNamesAndTemplates() throws Exception {
    assertThat(complete(8, 6))
        .extracting(item -> item.getTextEdit().getLeft())
        .containsExactly(new TextEdit(range(8, 4, 6), "Office"));
    assertThat(complete(9, 0))
        .extracting(item -> item.getTextEdit().getLeft().getNewText())
        .contains("block ${1:Place}");
  }

  @Test
  void hoversAndNavigates() throws Exception {
    Position header = new Position(4, 12);
    assertThat(
            texts
                .hover(new HoverParams(document, header))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .contains("area 60", "only at location 1");
    assertThat(
            texts
                .definition(new DefinitionParams(document, header))
                .get()
                .getLeft()
                .get(0)
                .getRange())
        .isEqualTo(range(0, 9, 15));
    assertThat(
            texts
                .references(new ReferenceParams(document, header, new ReferenceContext(false)))
                .get())
        .extracting(location -> location.getRange().getStart().getLine())
        .containsExactly(4, 5, 8);
  }

  @Test
  void renamesOrSaysWhyNot() throws Exception {
    Position name = new Position(0, 10);
    assertThat(texts.prepareRename(new PrepareRenameParams(document, name)).get().getFirst())
        .isEqualTo(range(0, 9, 15));
    assertThat(
            texts
                .rename(new RenameParams(document, name, "Hut"))
                .get()
                .getChanges()
                .get(document.getUri()))
        .hasSize(3)
        .allMatch(edit -> edit.getNewText().contains("Hut"));
    assertThatThrownBy(() -> texts.rename(new RenameParams(document, name, "仓库")).get())
        .hasMessageContaining("There is already a facility named 仓库");
  }

  @Test
  void servesTheBlocksOfASiteWithPhases() throws Exception {
    String phased =
        "phases Dig, Frame\nlocations 1..2\nduring Frame {\nfacility A\nfix A at 1\nblock 1\n}\n";
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(document.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(phased))));
    assertThat(errors())
        .singleElement()
        .asString()
        .contains("During Frame: A is fixed at location 1");
    assertThat(
            texts
                .documentSymbol(new DocumentSymbolParams(document))
                .get()
                .get(2)
                .getRight()
                .getChildren())
        .extracting(symbol -> symbol.getName() + " " + symbol.getChildren().size())
        .containsExactly("A 0", "Constraints 2");
    assertThat(
            texts
                .formatting(new DocumentFormattingParams(document, new FormattingOptions(2, true)))
                .get())
        .extracting(TextEdit::getNewText)
        .containsExactly("\n  ", "\n  ", "\n  ");
  }

  @Test
  void givesSymbolsFoldsColoursAndFormatting() throws Exception {
    assertThat(texts.documentSymbol(new DocumentSymbolParams(document)).get())
        .extracting(symbol -> symbol.getRight().getName())
        .containsExactly("Facilities", "1..3", "trips", "fix Office at 1");
    assertThat(texts.foldingRange(new FoldingRangeRequestParams(document)).get())
        .extracting(FoldingRange::getEndLine)
        .containsExactly(7);
    assertThat(texts.semanticTokensFull(new SemanticTokensParams(document)).get().getData())
        .startsWith(0, 0, 8, 0, 0, 0, 9, 6);
    assertThat(
            texts
                .formatting(new DocumentFormattingParams(document, new FormattingOptions(2, true)))
                .get())
        .singleElement()
        .isEqualTo(new TextEdit(range(1, 8, 10), " "));
  }

  @Test
  void endsWithItsInput() {
    assertThat(Server.serve(new ByteArrayInputStream(new byte[0]), new ByteArrayOutputStream()))
        .isEqualTo(1);
  }
}
