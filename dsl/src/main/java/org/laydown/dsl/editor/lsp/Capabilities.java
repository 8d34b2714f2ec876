package org.laydown.dsl.editor.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client said that it understands. What it left out, it does not. */
final class Capabilities {
  private final Optional<TextDocumentClientCapabilities> text;
  private final Optional<WorkspaceClientCapabilities> workspace;

  Capabilities(@Nullable ClientCapabilities declared) {
    text = Optional.ofNullable(declared).map(ClientCapabilities::getTextDocument);
    workspace = Optional.ofNullable(declared).map(ClientCapabilities::getWorkspace);
  }

  boolean snippets() {
    return text.map(can -> can.getCompletion())
        .map(can -> can.getCompletionItem())
        .map(can -> can.getSnippetSupport())
        .orElse(false);
  }

  /** Whether Markdown is the client's first choice for a hover. */
  boolean markdownHover() {
    List<String> formats =
        text.map(can -> can.getHover()).map(can -> can.getContentFormat()).orElse(List.of());
    return formats.indexOf(MarkupKind.MARKDOWN) == 0;
  }

  boolean hierarchicalSymbols() {
    return text.map(can -> can.getDocumentSymbol())
        .map(can -> can.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  /** A client that lists no kinds knows only those of the protocol's first version. */
  boolean knows(SymbolKind kind) {
    return kind.getValue() <= SymbolKind.Array.getValue()
        || text.map(can -> can.getDocumentSymbol())
            .map(can -> can.getSymbolKind())
            .map(can -> can.getValueSet())
            .isPresent();
  }

  boolean knows(CompletionItemKind kind) {
    return kind.getValue() <= CompletionItemKind.Reference.getValue()
        || text.map(can -> can.getCompletion())
            .map(can -> can.getCompletionItemKind())
            .map(can -> can.getValueSet())
            .isPresent();
  }

  boolean codeActionLiterals() {
    return text.map(can -> can.getCodeAction())
        .map(can -> can.getCodeActionLiteralSupport())
        .isPresent();
  }

  boolean relatedInformation() {
    return text.map(can -> can.getPublishDiagnostics())
        .map(can -> can.getRelatedInformation())
        .orElse(false);
  }

  boolean prepareRename() {
    return text.map(can -> can.getRename()).map(can -> can.getPrepareSupport()).orElse(false);
  }

  boolean applyEdit() {
    return workspace.map(can -> can.getApplyEdit()).orElse(false);
  }

  boolean watchesFiles() {
    return workspace
        .map(can -> can.getDidChangeWatchedFiles())
        .map(can -> can.getDynamicRegistration())
        .orElse(false);
  }

  boolean relativePatterns() {
    return workspace
        .map(can -> can.getDidChangeWatchedFiles())
        .map(can -> can.getRelativePatternSupport())
        .orElse(false);
  }
}
