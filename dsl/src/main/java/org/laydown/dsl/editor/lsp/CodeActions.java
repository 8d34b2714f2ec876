package org.laydown.dsl.editor.lsp;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.QuickFix;
import org.laydown.solver.api.Source;

/**
 * Quick fixes. A client that takes no code action literals gets commands, and the server makes the
 * edit when one is run.
 */
final class CodeActions {
  /** Its arguments are the text's URI and version, a diagnostic's index and the fix's title. */
  static final String COMMAND = "laydown.quickFix";

  private CodeActions() {}

  static List<Either<Command, CodeAction>> of(
      OpenText text, CodeActionParams params, Capabilities can) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    if (only != null && !only.isEmpty() && !only.contains(CodeActionKind.QuickFix)) {
      return actions;
    }
    int from = text.offset(params.getRange().getStart());
    int to = text.offset(params.getRange().getEnd());
    List<Diagnostic> diagnostics = text.document().site().diagnostics();
    for (int i = 0; i < diagnostics.size(); i++) {
      Source source = diagnostics.get(i).source();
      if (source.offset() > to || from > source.offset() + source.length()) {
        continue;
      }
      for (QuickFix fix : text.document().fixes(diagnostics.get(i))) {
        if (can.codeActionLiterals()) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(text.diagnostic(diagnostics.get(i), can)));
          action.setEdit(text.workspaceEdit(fix.edits()));
          actions.add(Either.forRight(action));
        } else if (can.applyEdit()) {
          List<Object> arguments = List.of(text.uri(), text.version(), i, fix.title());
          actions.add(Either.forLeft(new Command(fix.title(), COMMAND, arguments)));
        }
      }
    }
    return actions;
  }

  /** Has the client make the edit of a command, unless the text has changed since. */
  static CompletableFuture<Object> run(ExecuteCommandParams command, Documents documents) {
    List<Object> given = command.getArguments() == null ? List.of() : command.getArguments();
    List<String> arguments =
        given.stream()
            .map(one -> one instanceof JsonPrimitive json ? json.getAsString() : "")
            .toList();
    if (!COMMAND.equals(command.getCommand()) || arguments.size() != 4) {
      return CompletableFuture.failedFuture(
          Documents.refusal("The server offered no such command."));
    }
    return documents
        .answer(new TextDocumentIdentifier(arguments.get(0)), text -> edit(text, arguments))
        .thenCompose(edit -> documents.client().applyEdit(edit))
        .thenApply(applied -> null);
  }

  private static ApplyWorkspaceEditParams edit(OpenText text, List<String> arguments) {
    List<Diagnostic> diagnostics = text.document().site().diagnostics();
    for (int i = 0; i < diagnostics.size(); i++) {
      if (arguments.subList(1, 3).equals(List.of("" + text.version(), "" + i))) {
        for (QuickFix fix : text.document().fixes(diagnostics.get(i))) {
          if (fix.title().equals(arguments.get(3))) {
            return new ApplyWorkspaceEditParams(text.workspaceEdit(fix.edits()), fix.title());
          }
        }
      }
    }
    throw Documents.refusal("The text has changed since this fix was offered. Ask for it again.");
  }
}
