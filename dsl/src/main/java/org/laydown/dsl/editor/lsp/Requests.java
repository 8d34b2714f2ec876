package org.laydown.dsl.editor.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.laydown.dsl.editor.Fold;
import org.laydown.dsl.editor.Proposal;
import org.laydown.dsl.editor.Rename;
import org.laydown.solver.api.Source;

/** The messages about one text, each answered by the editor service of the same name. */
public final class Requests implements TextDocumentService {
  private final Documents documents;

  Requests(Documents documents) {
    this.documents = documents;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    documents.open(item.getUri(), item.getVersion(), item.getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier document = params.getTextDocument();
    int version = Objects.requireNonNullElse(document.getVersion(), 0);
    documents.change(document.getUri(), version, params.getContentChanges());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    documents.refresh(params.getTextDocument().getUri());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<OpenText, Integer, T> request) {
    return documents.answer(
        params.getTextDocument(), text -> request.apply(text, text.offset(params.getPosition())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (text, offset) -> {
          List<CompletionItem> items = new ArrayList<>();
          for (Proposal proposal : text.document().proposals(offset)) {
            items.add(Items.completion(text, proposal, items.size(), documents.capabilities()));
          }
          return Either.forRight(new CompletionList(false, items));
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params,
        (text, offset) ->
            text.document()
                .hover(offset)
                .map(hover -> Items.hover(text, hover, documents.capabilities()))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (text, offset) -> {
          // A workbook's row is no place in a text, so the server says where it is.
          text.document()
              .origin(offset)
              .ifPresent(
                  origin ->
                      documents
                          .client()
                          .showMessage(new MessageParams(MessageType.Info, origin.sentence())));
          return Either.forLeft(
              text.document().definition(offset).map(text::location).stream().toList());
        });
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return at(
        params,
        (text, offset) -> {
          Optional<Source> declaration = text.document().definition(offset);
          return text.document().references(offset).stream()
              .filter(source -> all || !declaration.equals(Optional.of(source)))
              .map(text::location)
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(
        params,
        (text, offset) ->
            text.document().references(offset).stream()
                .map(source -> new DocumentHighlight(text.range(source)))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (text, offset) ->
            text.document()
                .nameAt(offset)
                .map(
                    name ->
                        Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                            text.range(name)))
                .orElse(null));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (text, offset) -> {
          Rename rename = text.document().rename(offset, params.getNewName());
          if (rename instanceof Rename.Refused refused) {
            throw Documents.refusal(refused.message());
          }
          Rename.Done done = (Rename.Done) rename;
          for (String warning : done.warnings()) {
            documents.client().showMessage(new MessageParams(MessageType.Warning, warning));
          }
          return text.workspaceEdit(done.edits());
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return documents.answer(
        params.getTextDocument(), text -> Items.symbols(text, documents.capabilities()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return documents.answer(
        params.getTextDocument(),
        text -> text.document().folds().stream().map(Requests::range).toList());
  }

  private static FoldingRange range(Fold fold) {
    FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
    return range;
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return documents.answer(
        params.getTextDocument(), text -> text.edits(text.document().format().orElse(List.of())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return documents.answer(
        params.getTextDocument(), text -> CodeActions.of(text, params, documents.capabilities()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return documents.answer(params.getTextDocument(), Colours::of);
  }
}
